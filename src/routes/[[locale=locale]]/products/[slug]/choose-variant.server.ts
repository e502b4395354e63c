import { queryString } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Localized } from '#lib/i18n/localized.ts';
import { entryHref } from '#lib/server/catalog/content/urls.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { localizedLabel } from '#lib/server/catalog/content/localize.ts';
import type { Product, Variant } from '#lib/server/catalog/content/model.ts';
import { pictureOf, type Picture } from '#lib/server/catalog/images/picture.ts';
import {
	variantOffer,
	formatOffer,
	type FormattedOffer
} from '#lib/server/catalog/pricing/price.ts';
import { availability } from '#lib/server/selling/stock/availability.ts';

export interface Option {
	name: Localized;
	values: { href: string; name: Localized; current: boolean; available: boolean }[];
}

interface ChosenVariant {
	sku: string;
	available: boolean;
	offer: FormattedOffer;
	/** The product's images, with the variant's own first. */
	pictures: Picture[];
	options: Option[];
}

/** The variant that `?variant=` names, or else the first that can be bought. */
export async function chooseVariant(
	catalog: Catalog,
	product: Product,
	sku: string | null,
	locale: Locale
): Promise<ChosenVariant> {
	const { variants, images } = product;
	const isAvailable = await availability();
	const chosen =
		variants.find((variant) => variant.sku === sku) ??
		variants.find(isAvailable) ??
		(variants[0] as Variant);
	const countSharedOptions = (variant: Variant): number =>
		Object.keys(chosen.options).filter((key) => variant.options[key] === chosen.options[key])
			.length;

	// Each value leads to the variant that has it and keeps most of the other choices.
	const options = Object.keys(chosen.options).map((key) => {
		const closest = new Map<string, Variant>();
		for (const variant of variants) {
			const value = variant.options[key];
			if (value === undefined) continue;
			const best = closest.get(value);
			if (!best || variant === chosen || countSharedOptions(variant) > countSharedOptions(best))
				closest.set(value, variant);
		}
		return {
			name: localizedLabel(catalog, key, locale),
			values: [...closest].map(([value, variant]) => ({
				href: entryHref('products', product, locale) + queryString({ variant: variant.sku }),
				name: localizedLabel(catalog, value, locale),
				current: variant === chosen,
				available: isAvailable(variant)
			}))
		};
	});

	return {
		sku: chosen.sku,
		available: isAvailable(chosen),
		offer: formatOffer(variantOffer(product, chosen, locale.currency), locale),
		pictures: images
			.toSorted((a, b) => Number(b.name === chosen.image) - Number(a.name === chosen.image))
			.map((image) => pictureOf(image, locale)),
		options
	};
}
