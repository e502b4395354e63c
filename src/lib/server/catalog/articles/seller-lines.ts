import { m } from '#messages';
import { isolate, isolateTyped } from '#lib/i18n/isolate.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import type { SellerIdentity } from '../content/legal.ts';

/** The seller's identity, line by line, with labels in the locale's language. */
export function sellerLines(seller: SellerIdentity, locale: Locale): string[] {
	const { representative, register, taxNumber, phone, email } = seller;
	const options = inLocale(locale);
	const isolateInRtl = (text: string): string => (locale.dir === 'rtl' ? isolateTyped(text) : text);
	return [
		...[seller.name, ...seller.address].map(isolateInRtl),
		representative && m.seller_representative({ name: isolateInRtl(representative) }, options),
		register && m.seller_register({ entry: isolateInRtl(register) }, options),
		taxNumber && m.seller_tax_number({ number: isolate(taxNumber, locale) }, options),
		phone && m.seller_phone({ number: isolate(phone, locale) }, options),
		m.seller_email({ email: isolate(email, locale) }, options)
	].filter((line): line is string => Boolean(line));
}
