// Reads a translator's file, CSV or XLIFF, and works out which of the shop's locales it is for.
import {
	getFileName,
	readInputText,
	type InputFile
} from '#lib/server/platform/files/input-file.ts';
import { isShopTag, languageOf } from '../project/config.ts';
import { parseLocale, translationTag } from '../project/parse-locale.ts';
import type { Shop } from '../project/read-shop.ts';
import { readCsv } from './csv.ts';
import type { ParsedFile } from './rows.ts';
import { listStoredUnits } from './units.ts';
import { readXliff } from './xliff.ts';

export interface ReadOptions {
	locale?: string;
	encoding?: string;
}

export function readTranslationFile(
	shop: Shop,
	file: InputFile,
	options: ReadOptions
): ParsedFile & { tag: string } {
	// The code page depends on the locale, which is in the file. A locale is ASCII, so a first
	// reading as Latin-1 finds it.
	const { defaultLanguage } = shop.config;
	const { text } = readInputText(file, { language: defaultLanguage, encoding: 'latin1' });

	function read(tag: string, encoding?: string): ParsedFile {
		if (!/^\s*</.test(text)) return readCsv(file, { language: tag, encoding });
		const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(text)?.[1];
		const xml = readInputText(file, { language: tag, encoding: encoding ?? declared });
		let sources: Map<string, string> | undefined;
		const findSource = (id: string): string | undefined =>
			(sources ??= new Map(listStoredUnits(shop, tag).map((unit) => [unit.id, unit.source]))).get(
				id
			);
		return { ...readXliff(getFileName(file), xml.text, findSource), note: xml.note };
	}

	if (options.locale) {
		const tag = resolveShopTag(shop, options.locale);
		return { ...read(tag, options.encoding), tag };
	}
	const { tag, names } = detectTag(shop, getFileName(file), read(defaultLanguage, 'latin1'));
	const parsed = read(tag, options.encoding);
	for (const row of parsed.rows.filter(({ locale }) => locale && !names.includes(locale))) {
		const text = `Its locale is "${row.locale}", but the file is for ${tag}.`;
		row.problem = { cause: 'row', text };
	}
	return { ...parsed, tag };
}

/** The tag that a locale's text is stored under: `de` for `de-DE`. Throws if the shop lacks it. */
export function resolveShopTag({ config, inlang }: Shop, name: string): string {
	const locale = parseLocale(config, name);
	const hasOverrides = locale.namesMarket && inlang.locales.includes(locale.id);
	const tag = hasOverrides ? locale.id : translationTag(config, locale);
	if (!isShopTag(config, tag))
		throw new Error(`The shop has no ${name}. Run "npx meridian locale add ${name}" first.`);
	return tag;
}

function findShopTag(shop: Shop, name: string): string | undefined {
	try {
		return resolveShopTag(shop, name);
	} catch {
		return undefined;
	}
}

/** The tag that most rows name, and the spellings in the file that mean it. */
function detectTag(
	shop: Shop,
	fileName: string,
	{ rows, exportedFor }: ParsedFile
): { tag: string; names: string[] } {
	if (rows.length === 0) throw new Error(`${fileName} has no rows under its header.`);
	const counts = new Map<string, number>();
	for (const { locale } of rows) if (locale) counts.set(locale, (counts.get(locale) ?? 0) + 1);
	const names = [...counts].sort((a, b) => b[1] - a[1]).map(([name]) => name);
	const commonest = names[0] ?? exportedFor;
	if (!commonest)
		throw new Error(`${fileName} does not say which locale it is for. Name it with --locale.`);

	const tag = resolveFileLocale(shop, fileName, commonest, exportedFor);
	const isForTag = (name: string): boolean => name === commonest || findShopTag(shop, name) === tag;
	return { tag, names: names.filter(isForTag) };
}

/** Translation tools ask for a region, so a file for `es` may come back as `es-MX` or `es-419`. */
function resolveFileLocale(
	shop: Shop,
	fileName: string,
	name: string,
	exportedFor: string | undefined
): string {
	const { config } = shop;
	const tag = findShopTag(shop, name);
	const { language } = parseLocale(config, name.replace(/[-_]\d{3}$/, ''));
	if (!Object.hasOwn(config.languages, language)) return resolveShopTag(shop, name);

	const original = exportedFor && languageOf(config, exportedFor) === language && exportedFor;
	if (tag && original && tag !== original) {
		throw new Error(
			`${fileName} was exported for ${original}, but now says ${name}. Choose with --locale ${original} or --locale ${tag}.`
		);
	}
	if (tag) return tag;
	if (original) return resolveShopTag(shop, original);
	const languageName = new Intl.DisplayNames('en', { type: 'language' }).of(language);
	throw new Error(
		`${fileName} is for ${name}, which the shop does not have. --locale ${language} takes it as ${languageName}.`
	);
}
