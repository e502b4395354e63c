// Picks the language that the back office is shown in.
import type { RequestEvent } from '@sveltejs/kit';
import { m } from '#messages';
import { findLocale, type Locale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import { negotiateLocale } from '#lib/i18n/negotiate.ts';

export const languageCookie = 'staff-language';

/** The back office's original language, used when the chosen one has no translation of it. */
const fallbackLanguage = 'en';

/** The saved choice, else the browser's language, else the shop's. Admin URLs have no locale prefix. */
export function chosenLocale({ cookies, request }: RequestEvent): Locale {
	const saved = findLocale(cookies.get(languageCookie) ?? '');
	const browserLocale = negotiateLocale(request.headers.get('accept-language'));
	// If the languages match, the browser's locale wins, because its country decides the date format.
	return saved && saved.language !== browserLocale.language ? saved : browserLocale;
}

export function adminLocale(event: RequestEvent): Locale {
	const chosen = chosenLocale(event);
	const isTranslated = m.admin_language_tag({}, inLocale(chosen)) === chosen.language;
	return isTranslated ? chosen : (findLocale(fallbackLanguage) ?? chosen);
}
