import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Currency } from '../../src/lib/i18n/config-types.ts';
import type { Pricing } from '../../src/lib/server/catalog/content/model.ts';
import { dataFiles } from '../../src/lib/server/catalog/content/schema.ts';
import { editYaml, type Fields } from '../../src/lib/server/catalog/editing/edit-file.ts';
import { deleteWhere } from '../locales/remove-locale.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';

type Facts = Pricing & { variants?: Pricing[] };

/** Makes the default market's currency the base one, and rewrites the demo prices in it. */
export function rebasePrices({ config, content, contentDir }: Shop): void {
	const former = config.baseCurrency;
	const code =
		config.markets[config.languages[config.defaultLanguage]?.market ?? '']?.currency ?? former;
	if (code === former) return;

	const base = { ...(config.currencies[code] as Currency) };
	for (const { id } of content.products) {
		const file = join(contentDir, 'products', id, dataFiles.products.name);
		const edited = editYaml(readFileSync(file, 'utf8'), (fields) => {
			const facts = fields as Facts;
			const variants = facts.variants?.map((variant) => convertPrices(variant, code, base));
			return { ...convertPrices(facts, code, base), variants } as Fields;
		});
		if (edited) writeFileSync(file, edited);
	}

	config.baseCurrency = code;
	const inUse = Object.values(config.markets).map(({ currency }) => currency);
	deleteWhere(config.currencies, (name) => !inUse.includes(name));
	for (const [name, currency] of Object.entries(config.currencies)) {
		currency.rate = Number((currency.rate / base.rate).toPrecision(3));
		if (name === code) delete currency.guessed;
		else if (base.guessed) currency.guessed = true;
		// The former base currency had no real rounding rule, as its prices were written by hand.
		if (name === former) currency.roundTo = 50 / 10 ** currency.decimals;
	}
}

function convertPrices<P extends Pricing>(
	pricing: P,
	code: string,
	{ rate, roundTo, decimals }: Currency
): P {
	const convert = (amount?: string): string | undefined =>
		amount &&
		(Math.max(1, Math.round((Number(amount) * rate) / roundTo)) * roundTo).toFixed(decimals);
	const withoutBase = (fixed: Record<string, string> = {}): Record<string, string> | undefined => {
		const others = Object.entries(fixed).filter(([name]) => name !== code);
		return others.length > 0 ? Object.fromEntries(others) : undefined;
	};
	return {
		...pricing,
		price: pricing.prices?.[code] ?? convert(pricing.price),
		salePrice: pricing.salePrices?.[code] ?? convert(pricing.salePrice),
		prices: withoutBase(pricing.prices),
		salePrices: withoutBase(pricing.salePrices)
	};
}
