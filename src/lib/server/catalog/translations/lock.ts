// Tracks which translations are outdated, and which are only copies of their source.
// translations.lock.json has a section for each tag, with a line for each unit's id:
//   "ac576a 0223fd"  hashes of the source that a translation was made from, and of its own text
//   "copy ac576a"    the hash of a text that was only copied from another language
// The section `sources` keeps those sources, to show a translator what has changed since.
import { shortHash } from '../content/folder.ts';
import { languageOf, listSourceTags } from '../project/config.ts';
import type { Shop } from '../project/read-shop.ts';
import {
	collapseSpaces,
	isSentence,
	formatUnitId,
	isUrlPart,
	type TranslationUnit
} from './unit.ts';

type Lock = Shop['lock'];

const hash = (text: string): string => shortHash(collapseSpaces(text)).slice(0, 6);

const copyLine = (text: string): string => `copy ${hash(text)}`;

function parseLockLine(line = ''): { ofSource?: string; ofTranslation?: string } {
	const [ofSource, ofTranslation] = line.split(' ');
	return ofSource === 'copy' ? {} : { ofSource, ofTranslation };
}

export function markAsCopy(
	{ lock }: Shop,
	tag: string,
	{ id, translation }: TranslationUnit
): void {
	if (translation) (lock[tag] ??= {})[id] = copyLine(translation);
}

const isMarkedAsCopy = (line: string | undefined, text: string): boolean =>
	!!line?.startsWith('copy ') && line === copyLine(text);

/**
 * Whether a stored translation is only a copy: the lock marks it as one, or it is a sentence that
 * equals its source and that nobody has confirmed.
 */
export function isCopy({ config, lock }: Shop, tag: string, unit: TranslationUnit): boolean {
	const line = lock[tag]?.[unit.id];
	if (line) return isMarkedAsCopy(line, unit.translation);
	const isTranslation = tag !== config.defaultLanguage && tag === languageOf(config, tag);
	const isSame = isTranslation && unit.translation === unit.source && !isUrlPart(unit);
	return isSame && isSentence(unit.source);
}

/** Records that a unit's translation matches its current source. */
export function markUpToDate({ config, lock }: Shop, tag: string, unit: TranslationUnit): void {
	const { id, source, translation, sourcePart = unit.part } = unit;
	if (tag === config.defaultLanguage || !source || !translation || isUrlPart(unit)) {
		delete lock[tag]?.[id];
		return;
	}
	const sourceId = formatUnitId({ ...unit, part: sourcePart });
	// A source that is itself a copy will be translated later. That keeps its meaning, so it must
	// not make this translation outdated.
	const isSourceCopy = listSourceTags(config, tag).some((from) =>
		isMarkedAsCopy(lock[from]?.[sourceId], source)
	);
	(lock[tag] ??= {})[id] = `${isSourceCopy ? '-' : hash(source)} ${hash(translation)}`;
	if (!isSourceCopy) (lock.sources ??= {})[`${id} ${hash(source)}`] = source;
}

/** Whether the source has changed and the translation has not. Any edit counts as an update. */
export function isOutdated({ lock }: Shop, tag: string, unit: TranslationUnit): boolean {
	const { ofSource, ofTranslation } = parseLockLine(lock[tag]?.[unit.id]);
	if (!ofSource || ofSource === '-') return false;
	return ofSource !== hash(unit.source) && ofTranslation === hash(unit.translation);
}

/** The source as it was when the unit was translated, if the lock has kept it. */
export function findPreviousSource(
	{ lock }: Shop,
	tag: string,
	{ id }: TranslationUnit
): string | undefined {
	return lock.sources?.[`${id} ${parseLockLine(lock[tag]?.[id]).ofSource}`];
}

/** The text of the lock file, without the sources that no translation refers to. */
export function serializeLock({ sources = {}, ...byTag }: Lock): string {
	const used = new Set(
		Object.values(byTag).flatMap((lines) =>
			Object.entries(lines).map(([id, line]) => `${id} ${parseLockLine(line).ofSource}`)
		)
	);
	const kept = Object.entries(sources).filter(([key]) => used.has(key));
	const lock = kept.length > 0 ? { ...byTag, sources: Object.fromEntries(kept) } : byTag;
	return `${JSON.stringify(lock, undefined, '\t')}\n`;
}
