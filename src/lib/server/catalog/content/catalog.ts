import type { Locale } from '#lib/i18n/locale.ts';
import { localizedSlug } from './localize.ts';
import { collections, homePageId } from './model.ts';
import type {
	Collection,
	Collections,
	Content,
	Entry,
	Image,
	Ordered,
	Product,
	Variant
} from './model.ts';

/**
 * One version of the content, indexed. A catalog never changes: an edit makes a new one, so
 * whatever is derived from it can be cached with `perCatalog`.
 */
export interface Catalog extends Content {
	home?: Ordered;
	/** Finds an entry by its slug in this locale, or else by any other slug that it has or had. */
	find<C extends Collection>(
		collection: C,
		slug: string,
		locale: Locale
	): Collections[C] | undefined;
	byId<C extends Collection>(collection: C, id: string): Collections[C] | undefined;
	bySku(sku: string): { product: Product; variant: Variant } | undefined;
	imageByHash(hash: string): Image | undefined;
}

export function indexContent(content: Content): Catalog {
	const inOrder = (entries: Ordered[]): Ordered[] => entries.toSorted((a, b) => a.order - b.order);
	const sorted: Content = {
		...content,
		categories: inOrder(content.categories),
		pages: inOrder(content.pages.filter(({ id }) => id !== homePageId)),
		journal: content.journal.toSorted((a, b) => b.date.localeCompare(a.date))
	};
	const indexes = new Map(collections.map((name) => [name, indexEntries(sorted[name])]));
	const skus = new Map(
		content.products.flatMap((product) =>
			product.variants.map((variant) => [variant.sku, { product, variant }])
		)
	);
	const images = new Map(
		collections.flatMap((name) =>
			content[name].flatMap((entry) => entry.images.map((image) => [image.hash, image]))
		)
	);

	return {
		...sorted,
		home: content.pages.find(({ id }) => id === homePageId),
		find<C extends Collection>(collection: C, slug: string, locale: Locale) {
			const wanted = normalizeSlug(slug);
			const entries = indexes.get(collection)?.bySlug.get(wanted) ?? [];
			const entry =
				entries.find((entry) => normalizeSlug(localizedSlug(entry, locale)) === wanted) ??
				entries.find(({ texts }) =>
					locale.chain.some((tag) => texts[tag]?.formerSlugs?.includes(wanted))
				);
			return (entry ?? entries[0]) as Collections[C] | undefined;
		},
		byId: <C extends Collection>(collection: C, id: string) =>
			indexes.get(collection)?.byId.get(id) as Collections[C] | undefined,
		bySku: (sku) => skus.get(sku),
		imageByHash: (hash) => images.get(hash)
	};
}

/** Wraps `derive` so that it runs once for each version of the content. */
export function perCatalog<T>(derive: (catalog: Catalog) => T): (catalog: Catalog) => T {
	const derived = new WeakMap<Catalog, T>();
	return (catalog) => {
		if (!derived.has(catalog)) derived.set(catalog, derive(catalog));
		return derived.get(catalog) as T;
	};
}

const normalizeSlug = (slug: string): string => slug.normalize().toLowerCase();

function indexEntries(entries: Entry[]): {
	byId: Map<string, Entry>;
	bySlug: Map<string, Entry[]>;
} {
	const bySlug = new Map<string, Entry[]>();
	function add(name: string, entry: Entry): void {
		const slug = normalizeSlug(name);
		const owners = bySlug.get(slug);
		if (!owners) bySlug.set(slug, [entry]);
		else if (owners.at(-1) !== entry) owners.push(entry);
	}
	for (const entry of entries) {
		add(entry.id, entry);
		for (const { slug, formerSlugs } of Object.values(entry.texts)) {
			if (slug) add(slug, entry);
			for (const former of formerSlugs ?? []) add(former, entry);
		}
	}
	return { byId: new Map(entries.map((entry) => [entry.id, entry])), bySlug };
}
