import { error, redirect } from '@sveltejs/kit';
import { basePath } from '#config';
import { href } from '#lib/i18n/href.ts';
import { localeCookie } from '#lib/i18n/locale-cookie.ts';
import { findLocale, type Locale } from '#lib/i18n/locale.ts';
import { parseUrl } from '#lib/i18n/parse-url.ts';
import { isLocalized } from '#lib/i18n/routes.ts';
import { findTarget, targetHref } from '#lib/server/catalog/content/urls.ts';
import { catalogIfLoaded } from '#lib/server/catalog/content/index.ts';
import { withCart } from '#lib/server/selling/cart/hand-over.ts';
import type { RequestHandler } from './$types';

const cookieMaxAgeSeconds = 365 * 24 * 60 * 60;

/** Saves the visitor's choice, and sends them to the page they were on, in that locale. */
export const POST: RequestHandler = async (event) => {
	const { request, url, cookies } = event;
	const form = await request.formData().catch(() => error(400, 'Send a form.'));
	const from = String(form.get('from'));
	const fromUrl = URL.canParse(from, url.href) ? new URL(from, url) : undefined;
	const locale =
		readChosenLocale(form, parseUrl(fromUrl ?? url).locale) ??
		error(400, 'The shop has no such locale.');

	cookies.set(localeCookie, locale.tag, {
		path: basePath || '/',
		maxAge: cookieMaxAgeSeconds,
		httpOnly: false,
		secure: url.protocol === 'https:'
	});
	const samePage = fromUrl && translateUrl(locale, fromUrl);
	redirect(303, withCart(event, from, samePage || href('/', { locale })));
};

/**
 * The form names a whole `locale`, or a `language` and a `market`, either of which may be left out.
 */
function readChosenLocale(form: FormData, previous: Locale): Locale | undefined {
	const [language, market] = [form.get('language'), form.get('market')];
	if (!language && !market) return findLocale(String(form.get('locale')));
	return findLocale(`${language ?? previous.language}-${market ?? previous.market}`);
}

/** The same page in another locale. `from` only selects a route, so it cannot lead off the site. */
function translateUrl(locale: Locale, from: URL): string | undefined {
	const { page, locale: previous } = parseUrl(from);
	const catalog = catalogIfLoaded();
	const target = catalog && page && isLocalized(page.route) && findTarget(catalog, page, previous);
	return target ? targetHref(target, locale, { query: from.search }) : undefined;
}
