import { validateForm } from '../../src/lib/server/catalog/messages/validate.ts';
import {
	listForms,
	isStaffMessage,
	type Message
} from '../../src/lib/server/catalog/messages/message.ts';
import { missingForms } from '../../src/lib/server/catalog/messages/plurals.ts';
import {
	isLocalePrefix,
	validatePath,
	findRouteByPath
} from '../../src/lib/server/catalog/project/path-findings.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { resetTracking } from '../../src/lib/server/catalog/translations/tracking.ts';
import { entryIdsBySlug } from '../../src/lib/server/catalog/translations/content-units.ts';
import { readPack, type Pack } from './pack.ts';
import { uneditedPages } from './samples.ts';

/**
 * Copies a language pack's messages, pages and paths into the shop, where they apply. The language
 * is published if no message is missing.
 */
export function applyPack(shop: Shop, language: string, pack: Pack): void {
	const { defaultLanguage, languages } = shop.config;
	const sources = shop.messages[defaultLanguage] ?? {};
	const valid = Object.entries(sources).flatMap(([key, source]) => {
		const message = pack.messages[key];
		return message && isValidTranslation(message, source, language) ? [[key, message]] : [];
	});
	const messages = { ...Object.fromEntries(valid), ...shop.messages[language] };
	shop.messages[language] = messages;
	if (Object.keys(sources).every((key) => key in messages || isStaffMessage(key)))
		delete languages[language]?.draft;

	addPages(shop, language, pack);
	addPaths(shop, language, pack);

	// The pack translates the template's messages, so one that the owner has reworded is outdated.
	const original = { ...sources, ...readPack(defaultLanguage)?.messages };
	const originalShop = { ...shop, messages: { ...shop.messages, [defaultLanguage]: original } };
	resetTracking(originalShop, language, () => false);
}

const isValidTranslation = (message: Message, source: Message, language: string): boolean =>
	missingForms(message, source, language).length === 0 &&
	listForms(message).every((form) => validateForm(form, message, source, language).length === 0);

/** Adds only pages that are still samples, so sample terms never pose as a translation of real ones. */
function addPages(shop: Shop, language: string, { pages }: Pack): void {
	const { config, content } = shop;
	const unedited = uneditedPages(shop);
	for (const { id, texts } of content.pages) {
		if (!pages[id] || !unedited.get(id)?.includes(config.defaultLanguage)) continue;
		const text = { ...pages[id], body: pages[id].body?.trim() };
		const { slug = id } = text;
		const isTaken =
			(entryIdsBySlug(shop, 'pages', language).get(slug) ?? id) !== id ||
			isLocalePrefix(config, slug) ||
			Object.keys(config.languages).some((tag) => findRouteByPath(config, `/${slug}`, tag));
		if (isTaken) delete text.slug;
		texts[language] ??= text;
	}
}

function addPaths(shop: Shop, language: string, { paths }: Pack): void {
	const { config } = shop;
	// The router accepts every language's paths, so a path must not be a page's slug in any language.
	const slugs = Object.keys(config.languages).flatMap((tag) => [
		...entryIdsBySlug(shop, 'pages', tag).keys()
	]);
	for (const [route, words] of Object.entries(config.paths)) {
		const path = paths[route];
		if (!words || !path || path === route || slugs.includes(path.slice(1))) continue;
		if (!validatePath(config, route, language, path)) words[language] = path;
	}
}
