// checkout/totals.ts
export { missingForFreeShipping } from '#lib/server/selling/bill/shipping.ts';
export { isTaxedByRegion } from '#lib/server/selling/bill/tax.ts';
export * from '#lib/server/selling/bill/totals.ts';
