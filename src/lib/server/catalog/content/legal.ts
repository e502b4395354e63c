// The seller's identity, the return period and the legal pages, as shoppers must be shown them.
import { brand } from '#config';
import type { Seller } from '#lib/i18n/config-types.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Catalog } from './catalog.ts';
import { linkTo, type Link } from './urls.ts';

export type SellerIdentity = Seller & { email: string };

/** If the config names no seller, the brand's name and e-mail address stand in. */
export const seller: SellerIdentity = {
	name: brand.name,
	address: [],
	...brand.seller,
	email: brand.email
};

export const returnDays: number = brand.returnDays ?? 14;

/** The folders in `content/pages` that a shopper is pointed to before ordering. */
export const legalPageIds = ['terms', 'returns', 'privacy', 'legal-notice'];

/** Links to those legal pages that the shop has. */
export function legalLinks(catalog: Catalog, locale: Locale): Link[] {
	return legalPageIds
		.flatMap((id) => catalog.byId('pages', id) ?? [])
		.map((page) => linkTo('pages', page, locale));
}
