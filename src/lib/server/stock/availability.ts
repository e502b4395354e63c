import type { Variant } from '../content/model.ts';

/** Answers whether a variant can be bought now. */
export async function availability(): Promise<(variant: Variant) => boolean> {
	return (variant) => variant.stock !== 0;
}
