// Lists the route paths in shop.config.ts as translation units, and applies translations to them.
import { validatePath } from '../project/path-findings.ts';
import { listSourceTags } from '../project/config.ts';
import type { Shop } from '../project/read-shop.ts';
import { entryIdsBySlug } from './content-units.ts';
import { createUnit, type ApplyEdits, type TranslationUnit } from './unit.ts';

const context =
	'The URL path of a page, with no spaces. Keep the slashes, and [words in brackets] untranslated.';

export function listPathUnits({ config }: Shop, tag: string): TranslationUnit[] {
	return Object.entries(config.paths).flatMap(([name, words]) => {
		const hasWords = /\/[^[]/.test(name);
		if (!words || !hasWords) return [];
		const source =
			listSourceTags(config, tag)
				.map((from) => words[from])
				.find(Boolean) ?? name;
		return createUnit({
			kind: 'path',
			name,
			part: '',
			source,
			translation: words[tag] ?? '',
			context,
			optional: true
		});
	});
}

export const applyPathEdits: ApplyEdits = function* (shop, tag, edits) {
	const { config } = shop;
	const pages = entryIdsBySlug(shop, 'pages', tag);
	for (const { unit, text } of edits) {
		const words = config.paths[unit.name as `/${string}`] || {};
		if (!text) {
			delete words[tag];
			continue;
		}
		const page = pages.get(text.slice(1).toLowerCase());
		const problem = page
			? `"${text}" is also the URL of the page ${page}. Change one.`
			: validatePath(config, unit.name, tag, text);
		if (problem) yield [unit, { cause: page ? 'taken' : 'path', text: problem }];
		else words[tag] = text as `/${string}`;
	}
};
