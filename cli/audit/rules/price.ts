import type { Price } from '../prices.ts';
import type { Problem, Site } from '../site.ts';

/**
 * For each product in the structured data, the page must show at least one of its prices, not
 * struck out.
 */
export function* checkPrices({ pages }: Site): Generator<Problem> {
	for (const { url, page } of pages) {
		const isShown = (offer: Price): boolean =>
			page.shownPrices.some(
				({ amount, currency }) =>
					amount === offer.amount && (offer.currency ?? currency) === currency
			);
		for (const offers of page.offers.filter((offers) => !offers.some(isShown))) {
			const shown = formatPrices(page.shownPrices) || 'no price';
			yield {
				url,
				message: `Its structured data says ${formatPrices(offers)}, but it shows ${shown}.`
			};
		}
	}
}

function formatPrices(prices: Price[]): string {
	const texts = prices.map(({ amount, currency = '' }) => `${amount} ${currency}`.trim());
	return [...new Set(texts)].slice(0, 4).join(', ');
}
