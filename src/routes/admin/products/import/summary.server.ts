// Turns the result of an import into what the back office page shows, in the staff member's
// language.
import { baseCurrency } from '#config';
import { m } from '#messages';
import { formatNumber, formatPrice, type Price } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { localizedText } from '#lib/server/catalog/content/localize.ts';
import type { ImportResult } from '#lib/server/catalog/import/import-products.ts';
import type { ReportEntry, SkipReason } from '#lib/server/catalog/import/report.ts';
import { productOffers } from '#lib/server/catalog/pricing/price.ts';
import { textFieldLabels } from '../../text-fields.ts';

const max = { products: 100, differences: 20, entries: 50, rows: 20, letters: 80 };

const skipMessages: Record<SkipReason, () => string> = {
	cell: m.admin_import_row_cell,
	price: m.admin_import_row_price,
	title: m.admin_import_row_title,
	unsold: m.admin_import_row_unsold,
	duplicate: m.admin_import_row_twice,
	related: m.admin_import_row_related,
	unknown: m.admin_import_row_unknown
};

export interface ImportSummary {
	counts: { name: string; number: string }[];
	edits: {
		id: string;
		title: string;
		/** Set only for a new product. */
		price?: Price;
		differences: { field: string; before: string; after: string }[];
		more?: string;
	}[];
	more?: string;
	/** `cause` is translated. `text` is the importer's English message, as the command prints it. */
	skips: { rows: string; cause?: string; text: string }[];
	notes: ImportSummary['skips'];
	newCategories: string;
	unused: string;
	hasChanges: boolean;
}

const truncate = (value = ''): string =>
	[...value].length > max.letters ? `${[...value].slice(0, max.letters).join('')}…` : value;

/** Summarizes a preview or a finished import. Long lists are cut, to keep the page small. */
export function summarizeImport(result: ImportResult, locale: Locale): ImportSummary {
	const { products, report, images, edits } = result;
	const describeOverflow = ({ length }: unknown[], shown: number): string | undefined =>
		length > shown
			? m.admin_import_more({ number: formatNumber(length - shown, locale) })
			: undefined;
	const formatEntries = (all: ReportEntry[]): ImportSummary['skips'] =>
		all.slice(0, max.entries).map(({ rows, reason, text }) => ({
			cause: reason && skipMessages[reason](),
			rows: `${rows.slice(0, max.rows).join(', ')} ${describeOverflow(rows, max.rows) ?? ''}`.trim(),
			text
		}));
	const counts: [string, number][] = [
		[m.admin_import_new(), products.new],
		[m.admin_import_updated(), products.updated],
		[m.admin_import_unchanged(), products.unchanged],
		[m.admin_import_skipped(), report.skipped.size],
		[m.admin_import_missing(), images.missing.length]
	];
	// Updated products come before new ones, because those changes overwrite something.
	const shown = edits
		.toSorted((a, b) => Number(!a.before) - Number(!b.before))
		.slice(0, max.products);
	return {
		counts: counts
			.filter(([, count]) => count > 0)
			.map(([name, count]) => ({ name, number: formatNumber(count, locale) })),
		edits: shown.map(({ before, after, differences }) => ({
			id: after.id,
			title: localizedText(after, 'title', locale).text,
			price: before ? undefined : formatPrice(productOffers(after, baseCurrency)[0].price, locale),
			differences: differences.slice(0, max.differences).map((difference) => ({
				field: getFieldLabel(difference.field),
				before: truncate(difference.before),
				after: truncate(difference.after)
			})),
			more: describeOverflow(differences, max.differences)
		})),
		more: describeOverflow(edits, max.products),
		skips: formatEntries(report.skips),
		notes: formatEntries([...result.notes.map((text) => ({ text, rows: [] })), ...report.notes]),
		newCategories: result.newCategories.join(', '),
		unused: result.unused.map(({ name }) => name).join(', '),
		hasChanges: result.changes.length > 0 || images.missing.length > 0
	};
}

const fieldLabels: Record<string, (inputs: { currency: string }) => string> = {
	...textFieldLabels,
	price: m.admin_product_price_in,
	prices: m.admin_product_price_in,
	salePrice: m.admin_product_sale_in,
	salePrices: m.admin_product_sale_in,
	saleStarts: m.admin_product_sale_starts,
	saleEnds: m.admin_product_sale_ends,
	category: m.admin_product_category,
	taxClass: m.admin_product_tax_class,
	featured: m.admin_product_featured,
	available: m.admin_product_on_sale,
	sku: m.admin_product_sku,
	stock: m.admin_product_stock,
	image: m.admin_product_picture,
	images: m.admin_product_pictures
};

/** Turns `variants.MUG-S.stock` into the product form's label: `Stock · MUG-S`. */
function getFieldLabel(field: string): string {
	const [, owner, name = '', currency = baseCurrency] =
		/^(?:(?:variants|texts)\.(.+?)\.)?(\w+)(?:\.([A-Z]{3}))?$/.exec(field) ?? [];
	const known = Object.hasOwn(fieldLabels, name) && fieldLabels[name]?.({ currency });
	return known ? [known, name !== 'sku' && owner].filter(Boolean).join(' · ') : field;
}
