import type { Localized } from '#lib/i18n/localized.ts';
import type { TaxClass } from '#lib/server/catalog/content/model.ts';

/** One variant in a cart, an order or an invoice. */
export interface Line {
	sku: string;
	title: Localized;
	options: Localized[];
	quantity: number;
	/** In minor units of the order's currency. */
	unitPrice: number;
	/** Absent means `standard`. */
	taxClass?: TaxClass;
	/** Set on an order's line if the variant had no stock count, so that cancelling restocks nothing. */
	uncounted?: boolean;
}

/** The product and its variant as plain text: `Stoneware mug · Sage`. */
export function lineName({ title, options }: Pick<Line, 'title' | 'options'>): string {
	return [title, ...options].map(({ text }) => text).join(' · ');
}
