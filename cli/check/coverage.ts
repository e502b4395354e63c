import { isAbsolute, join, relative } from 'node:path';
import { formatColumns } from '../output.ts';
import { messageFile } from '../../src/lib/server/catalog/project/inlang.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { isOutdated } from '../../src/lib/server/catalog/translations/lock.ts';
import type { TranslationUnit } from '../../src/lib/server/catalog/translations/unit.ts';
import {
	isMissing,
	listTranslatedTags,
	listUnits
} from '../../src/lib/server/catalog/translations/units.ts';
import { abbreviateList, type Finding } from '../../src/lib/server/catalog/project/finding.ts';

const maxOutdatedShown = 20;

/**
 * Builds the table of how much is translated in each language, and warns of outdated and missing
 * translations.
 */
export function measureCoverage(shop: Shop): { table: string; findings: Finding[] } {
	const rows = [['Language', 'Messages', 'Content', 'Outdated']];
	const findings: Finding[] = [];

	for (const tag of listTranslatedTags(shop)) {
		const language = shop.config.languages[tag];
		const units = listUnits(shop, tag).filter(({ optional }) => !optional);
		const messages = units.filter(({ kind }) => kind === 'message');
		const content = units.filter(({ kind }) => kind !== 'message');
		const outdated = units.filter((unit) => isOutdated(shop, tag, unit));

		const format = language ? formatShare : formatOverrides;
		rows.push([
			language?.draft ? `${tag} (draft)` : tag,
			format(messages),
			format(content),
			`${outdated.length}`
		]);
		findings.push(...reportOutdated(shop, tag, outdated));

		const missing = language ? content.filter(isMissing).map(({ name }) => name) : [];
		if (missing.length > 0) {
			const message = `Untranslated: ${abbreviateList([...new Set(missing)])}. Run "npx meridian translations export ${tag}".`;
			findings.push({ file: contentFolder(shop), field: tag, message, warning: true });
		}
		const copies = language?.draft ? [] : messages.filter((unit) => isCopied(shop, tag, unit));
		if (language && copies.length > 0) {
			const message = `Still a copy of another language: ${abbreviateList([...new Set(copies.map(({ name }) => name))])}. Run "npx meridian translations export ${tag}".`;
			findings.push({ file: messageFile(shop.inlang, tag), message, warning: true });
		}
		if (language?.draft && !messages.some(isMissing)) {
			const message = 'Its messages are complete. Remove "draft" to show it to search engines.';
			findings.push({ file: 'shop.config.ts', field: `languages.${tag}`, message, warning: true });
		}
	}
	return { table: formatColumns(rows), findings };
}

/**
 * Whether a message is only a copy of another language's. `checkMessages` reports those that are
 * absent.
 */
const isCopied = ({ messages }: Shop, tag: string, unit: TranslationUnit): boolean =>
	isMissing(unit) && Object.hasOwn(messages[tag] ?? {}, unit.name);

const countTranslated = (units: TranslationUnit[]): number =>
	units.filter(({ translation }) => translation).length;

function formatShare(units: TranslationUnit[]): string {
	const percent =
		units.length > 0 ? Math.floor((100 * countTranslated(units)) / units.length) : 100;
	return `${percent}% ${countTranslated(units)}/${units.length}`;
}

const formatOverrides = (units: TranslationUnit[]): string =>
	`${countTranslated(units)} overridden`;

function contentFolder({ root, contentDir }: Shop): string {
	const inside = relative(root, contentDir);
	return inside.startsWith('..') || isAbsolute(inside) ? contentDir : inside;
}

function* reportOutdated(shop: Shop, tag: string, units: TranslationUnit[]): Generator<Finding> {
	const message = `It is outdated: its source has changed. Update it, or run "npx meridian translations accept ${tag}".`;
	for (const { kind, name, part } of units.slice(0, maxOutdatedShown)) {
		const inContent = kind === 'label' ? `labels/${tag}.yaml` : `${name}/${tag}.md`;
		const file =
			kind === 'message' ? messageFile(shop.inlang, tag) : join(contentFolder(shop), inContent);
		const field = kind === 'content' ? part : `${name} ${part}`.trim();
		yield { file, field, message, warning: true };
	}
}
