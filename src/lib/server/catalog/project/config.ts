// The shop's config as data. A "tag" names a set of texts: a language (`de`), or the overrides of
// one of its regions (`de-CH`).
import { fileURLToPath } from 'node:url';
import * as exported from '#config';
import type { Paths } from '#lib/i18n/config-types.ts';

/** What shop.config.ts exports, as plain data that a command can change. */
export type Config = Omit<
	{ -readonly [Name in keyof typeof exported]: (typeof exported)[Name] },
	'paths' | 'unindexed'
> & {
	paths: Paths;
	unindexed: string[];
};

export const config: Config = { ...exported };

export const configFile = 'shop.config.ts';

/** The folder of the shop that this code belongs to, whatever the working directory is. */
export const root: string = fileURLToPath(new URL('../../../../..', import.meta.url));

/** The language of a tag: `de` for both `de-CH` and `de`. */
export function languageOf({ languages }: Config, tag: string): string {
	return Object.hasOwn(languages, tag) ? tag : tag.replace(/-[A-Z]{2}$/, '');
}

/** Whether text under this tag is ever shown: it is a language, or a language in a market. */
export function isShopTag(config: Config, tag: string): boolean {
	const language = languageOf(config, tag);
	if (!Object.hasOwn(config.languages, language)) return false;
	return tag === language || Object.hasOwn(config.markets, tag.slice(-2));
}

/** Where a tag's text is translated from, best first. The default language is its own source. */
export function listSourceTags(config: Config, tag: string): string[] {
	const language = languageOf(config, tag);
	return language === tag ? [config.defaultLanguage] : [language, config.defaultLanguage];
}
