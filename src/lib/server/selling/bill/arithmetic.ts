// Arithmetic on money. It uses integers throughout, so that exactly half a minor unit always rounds up.

export function sum(amounts: number[]): number {
	return amounts.reduce((total, amount) => total + amount, 0);
}

/** `amount × parts / whole`, to the nearest `step`. */
export function proportion(amount: number, parts: number, whole: number, step = 1): number {
	const divisor = BigInt(whole) * BigInt(step);
	return Number((2n * BigInt(amount) * BigInt(parts) + divisor) / (2n * divisor)) * step;
}

/** Splits an amount in proportion to the weights. Each share is taken from what is left, so they add up exactly. */
export function allocate(amount: number, weights: number[]): number[] {
	let left = amount;
	return weights.map((weight, index) => {
		const rest = sum(weights.slice(index));
		const share = rest === 0 ? left : proportion(left, weight, rest);
		left -= share;
		return share;
	});
}

// Currencies that cards are charged in whole units of. HUF and TWD are whole only in payouts.
const chargedWhole = 'BIF CLP DJF GNF ISK JPY KMF KRW MGA PYG RWF UGX VND VUV XAF XOF XPF'.split(
	' '
);

/**
 * The smallest step in which a card can be charged, in minor units: 1 for euros and yen, 10 for
 * dinars, as no card is charged a third decimal. A total that is paid online must be a multiple of the step.
 */
export function chargeStep(currency: string, decimals: number): number {
	return 10 ** Math.max(0, decimals - (chargedWhole.includes(currency) ? 0 : 2));
}
