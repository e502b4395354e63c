// Extracts a page's prices for the audit: those in its structured data, and those in its visible
// text.
import type { Element } from 'domhandler';
import { DomUtils } from 'htmlparser2';
import { parseLanguage } from './site.ts';

export interface Price {
	amount: number;
	/**
	 * For a shown price, this is the offer's currency code if the sign can mean that currency, and
	 * otherwise the sign.
	 */
	currency?: string;
}

type Json = Record<string, unknown>;

/** Returns the offers of each product, from JSON-LD scripts and microdata `price` elements. */
export function parseOffers(elements: Element[]): Price[][] {
	const products: Price[][] = [];
	const collect = (key: string, value: unknown): unknown => {
		if (key === 'offers') products.push([value].flat().flatMap(parseOfferPrices));
		// A page shows one variant at a time, so the offers of all variants count as one product's.
		if (key === 'hasVariant') {
			const count = [value].flat().filter((variant) => (variant as Json | null)?.offers).length;
			products.push(products.splice(products.length - count).flat());
		}
		return value;
	};
	for (const { name, children } of elements) {
		try {
			if (name === 'script') JSON.parse(DomUtils.textContent(children), collect);
		} catch {
			// Search engines read no price from broken JSON either.
		}
	}
	const microdata = elements.filter(({ name, attribs }) => name !== 'script' && attribs.content);
	products.push(microdata.map(({ attribs }) => ({ amount: Number(attribs.content) })));
	return products.filter((offers) => offers.length > 0);
}

function parseOfferPrices(offer: unknown): Price[] {
	const { price, lowPrice, priceCurrency, priceSpecification } = (offer ?? {}) as Json;
	const amount = price ?? lowPrice;
	if (amount === undefined) return [priceSpecification ?? []].flat().flatMap(parseOfferPrices);
	return [
		{
			amount: Number(amount),
			currency: typeof priceCurrency === 'string' ? priceCurrency : undefined
		}
	];
}

const numberPattern = String.raw`\d{1,3}(?:[ '’٬]\d{3})+(?:[.,٫]\d+)?|\d+(?:[.,٫٬]\d+)*`;
const currencyCodes = Intl.supportedValuesOf('currency').join('|');

/** Finds the numbers in a text that stand beside a currency sign or code. */
export function findShownPrices(text: string, offers: Price[], lang?: string): Price[] {
	const locale = parseLanguage(lang) ? lang : 'en';
	const currencies = new Set(
		offers.flatMap(({ currency = '' }) => (/^[A-Z]{3}$/.test(currency) ? currency : []))
	);
	const currencyBySign = new Map(
		[...currencies].flatMap((code) => listCurrencySigns(code, locale).map((sign) => [sign, code]))
	);
	const known = [...currencyBySign.keys()]
		.sort((a, b) => b.length - a.length)
		.map((sign) => sign.replace(/[$.]/g, '\\$&'));
	const sign = [
		String.raw`\$ ?[A-Z]{2}\b`,
		String.raw`\b(?:${currencyCodes})(?![A-Z])`,
		...known,
		String.raw`[A-Z]{0,2}\p{Sc}|zł|[円元]`
	].join('|');
	const price = new RegExp(
		`(?:(${sign}) ?(${numberPattern})|(${numberPattern})(?:[.,]-)? ?(${sign}))(?: ?\\{([A-Z]{3})\\})?`,
		'gu'
	);

	return [...normalizeText(text).matchAll(price)].map(
		([, before, first, second, after, stated]) => {
			const written = before ?? after ?? '';
			const signCurrency = currencyBySign.get(written);
			// `data-currency` settles which dollar is meant, but cannot turn € into a dollar.
			const currency = signCurrency ? (stated ?? signCurrency) : written;
			return { amount: parseAmount(first ?? second ?? '', currency), currency };
		}
	);
}

const normalizeText = (text: string): string =>
	text
		.normalize('NFKC')
		.replace(/\p{Cf}/gu, '')
		.replace(/[^\S\n]+/g, ' ')
		.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));

function listCurrencySigns(currency: string, locale?: string): string[] {
	const localSigns: Record<string, string[]> = { CNY: ['元'], JPY: ['円'] };
	const symbols = [locale, 'en-US', 'en-CA'].flatMap((tag) =>
		(['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
			new Intl.NumberFormat(tag, { style: 'currency', currency, currencyDisplay })
				.formatToParts(1)
				.flatMap(({ type, value }) => (type === 'currency' ? normalizeText(value) : []))
		)
	);
	return [currency, ...symbols, ...(localSigns[currency] ?? [])];
}

/**
 * A last separator before three digits groups thousands, unless the currency has three decimals.
 */
function parseAmount(written: string, currency: string): number {
	const [, whole = written, fraction = ''] = /^(.*)[.,٫](\d+)$/.exec(written) ?? [];
	const hasThreeDecimals =
		/^[A-Z]{3}$/.test(currency) &&
		new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions()
			.maximumFractionDigits === 3;
	const digits = whole.replace(/\D/g, '');
	return Number(
		fraction.length === 3 && !hasThreeDecimals ? digits + fraction : `${digits}.${fraction}`
	);
}
