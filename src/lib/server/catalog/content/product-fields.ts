// The fields of a product and of a variant. A line added here is accepted in product.yaml, is part
// of the `Product` type, and is sent, read and documented by the content API.
import type { z } from 'zod';
import type { TaxClass } from './model.ts';

/** A schema for each kind of value. YAML files and the JSON API each pass their own. */
export interface ValueSchemas {
	text: z.ZodType<string>;
	boolean: z.ZodType<boolean>;
	count: z.ZodType<number>;
	/** A date such as `2026-03-31`. */
	day: z.ZodType<string>;
	/** A decimal string, so that no amount is ever a float. */
	amount: z.ZodType<string>;
	amountsByCurrency: z.ZodType<Record<string, string>>;
	sku: z.ZodType<string>;
	options: z.ZodType<Record<string, string>>;
	taxClass: z.ZodType<TaxClass>;
}

/* eslint-disable @typescript-eslint/explicit-function-return-type -- The types are inferred from these lists. */

export const productFields = (value: ValueSchemas) => ({
	category: value.text.optional(),
	material: value.text.optional(),
	added: value.day.optional(),
	featured: value.boolean.default(false),
	/** `false` takes all of the product's variants off sale. */
	available: value.boolean.optional(),
	/** Without a class, the standard rate applies. */
	taxClass: value.taxClass.optional(),
	...pricingFields(value)
});

export const variantFields = (value: ValueSchemas) => ({
	sku: value.sku,
	/** Label keys, such as `{ glaze: 'sage' }`. */
	options: value.options.default({}),
	image: value.text.optional(),
	/** `false` takes the variant off sale, whatever its stock. */
	available: value.boolean.optional(),
	/** Without a stock, the variant never runs out. */
	stock: value.count.describe('The opening stock.').optional(),
	...pricingFields(value)
});

export const pricingFields = (value: ValueSchemas) => ({
	price: value.amount.describe('In the base currency.').optional(),
	salePrice: value.amount.optional(),
	/** Fixed prices in other currencies. */
	prices: value.amountsByCurrency.optional(),
	salePrices: value.amountsByCurrency.optional(),
	/** The days of a sale are those of the shop's own market. */
	saleStarts: value.day.describe("The sale's first day.").optional(),
	saleEnds: value.day.describe("The sale's last day.").optional()
});
