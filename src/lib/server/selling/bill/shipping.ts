import type { Market, ShippingMethod } from '#lib/i18n/config-types.ts';
import { money } from '#lib/i18n/money.ts';

export type ShippingOption = ShippingMethod & { id: string };

/** The ways to ship to a market, or to one of its territories. The standard method comes first. */
export function shippingOptions(
	market: Market,
	territory = ''
): [ShippingOption, ...ShippingOption[]] {
	const { alternatives = {}, ...standard } =
		market.territories?.[territory]?.shipping ?? market.shipping;
	const others = Object.entries(alternatives).map(([id, method]) => ({ ...method, id }));
	return [{ ...standard, id: 'standard' }, ...others];
}

function missingForFree(
	subtotal: number,
	{ rate, freeFrom }: ShippingMethod,
	currency: string
): number | undefined {
	if (freeFrom === undefined || rate === 0) return undefined;
	return Math.max(0, money(freeFrom, currency).amount - subtotal);
}

/** How much more the goods must cost for standard shipping to be free. Undefined if it never is. */
export function missingForFreeShipping(subtotal: number, market: Market): number | undefined {
	return missingForFree(subtotal, market.shipping, market.currency);
}

/** `subtotal` is before any discount, so that a code never makes an order dearer. */
export function shippingCost(method: ShippingMethod, subtotal: number, currency: string): number {
	return missingForFree(subtotal, method, currency) === 0 ? 0 : money(method.rate, currency).amount;
}
