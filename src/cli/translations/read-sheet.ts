import { parseLocale, textTagOf } from '../locales/parse-locale.ts';
import { readBroughtText } from '../files/read-text.ts';
import { isShopTag, type Config } from '../shop/config.ts';
import { readCsv } from './csv.ts';
import type { IncomingSheet } from './sheet.ts';
import { readXliff } from './xliff.ts';

export interface SheetOptions {
	locale?: string;
	encoding?: string;
}

/** The name that the text of a locale goes under, if the shop has that locale. */
export function shopTag(config: Config, name: string): string {
	const tag = textTagOf(config, parseLocale(config, name));
	if (!isShopTag(config, tag))
		throw new Error(`The shop has no ${name}. Run "npx meridian locale add ${name}" first.`);
	return tag;
}

/** Reads a translator's file, CSV or XLIFF, and finds the language or region that it is for. */
export function readSheet(
	config: Config,
	file: string,
	options: SheetOptions
): IncomingSheet & { tag: string } {
	// The code page follows from the locale, which is in the file. It is ASCII, so any page finds it.
	const { text } = readBroughtText(file, { language: config.defaultLanguage, encoding: 'latin1' });
	const read = (language: string, encoding?: string): IncomingSheet => {
		if (!/^\s*</.test(text)) return readCsv(file, { language, encoding });
		const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(text)?.[1];
		const xml = readBroughtText(file, { language, encoding: encoding ?? declared });
		return { rows: readXliff(file, xml.text), note: xml.note };
	};

	const named = options.locale
		? [options.locale]
		: read(config.defaultLanguage, 'latin1').rows.map(({ locale }) => locale);
	const [tag, other] = new Set(
		[...new Set(named)].filter(Boolean).map((name) => shopTag(config, name))
	);
	if (!tag) throw new Error(`${file} does not say which locale it is for. Name it with --locale.`);
	if (other)
		throw new Error(
			`${file} has rows for both ${tag} and ${other}. Split it, or name one for all with --locale.`
		);
	return { ...read(tag, options.encoding), tag };
}
