// Lists everything that can be translated in a shop, and says what is missing or outdated.
import { collections } from '../content/model.ts';
import { isShopTag } from '../project/config.ts';
import type { Shop } from '../project/read-shop.ts';
import { listContentUnits, listLabelUnits } from './content-units.ts';
import { isCopy, isOutdated } from './lock.ts';
import { listMessageUnits } from './message-units.ts';
import { listPathUnits } from './path-units.ts';
import type { TranslationUnit } from './unit.ts';

/** The units as they are stored, including copies and the empty SEO fields that a language may fill. */
export function listStoredUnits(shop: Shop, tag: string): TranslationUnit[] {
	return [listMessageUnits, listPathUnits, listContentUnits, listLabelUnits].flatMap((list) =>
		list(shop, tag)
	);
}

/** A view of the shop with only the entries of these units, so one edit need not list every product. */
export function narrowToUnits(shop: Shop, unitIds: string[]): Shop {
	// An entry's id may contain a colon, so only the part before it is compared.
	const entryKey = (id: string): string => id.split(':', 2).join(':');
	const wanted = new Set(unitIds.map(entryKey));
	const kept = collections.map((collection) => [
		collection,
		shop.content[collection].filter(({ id }) => wanted.has(entryKey(`content:${collection}/${id}`)))
	]);
	return { ...shop, content: { ...shop.content, ...Object.fromEntries(kept) } };
}

export const blankIfCopy = (shop: Shop, tag: string, unit: TranslationUnit): TranslationUnit =>
	isCopy(shop, tag, unit) ? { ...unit, translation: '' } : unit;

/** All that can be translated into a language (`de`), or overridden in a region (`de-CH`). */
export function listUnits(shop: Shop, tag: string): TranslationUnit[] {
	return listStoredUnits(shop, tag)
		.filter(({ kind, source, translation }) => kind !== 'content' || source || translation)
		.map((unit) => blankIfCopy(shop, tag, unit));
}

export const isMissing = (unit: TranslationUnit): boolean => !unit.translation && !unit.optional;

export type TranslationStatus = 'new' | 'outdated' | '';

/** A region's unit is never new, because a region falls back to its language's text. */
export function getStatus(shop: Shop, tag: string, unit: TranslationUnit): TranslationStatus {
	if (isOutdated(shop, tag, unit)) return 'outdated';
	return unit.translation || !Object.hasOwn(shop.config.languages, tag) ? '' : 'new';
}

/** The languages, and the regions that have text of their own. */
export function listTranslatedTags({ config, messages, content }: Shop): string[] {
	const contentTags = collections.flatMap((name) =>
		content[name].flatMap(({ texts }) => Object.keys(texts))
	);
	const tags = [config.languages, messages, content.labels].flatMap((byTag) => Object.keys(byTag));
	return [...new Set([...tags, ...contentTags])].filter((tag) => isShopTag(config, tag));
}

/** Returns `messages 212, paths 11, …`, or undefined if every required text is translated. */
export function summarizeUntranslated(shop: Shop, language: string): string | undefined {
	const units = listUnits(shop, language).filter(
		({ kind, optional }) => kind !== 'message' || !optional
	);
	if (!units.some(isMissing)) return undefined;
	const names: Record<TranslationUnit['kind'], string> = {
		message: 'messages',
		path: 'paths',
		content: 'content fields',
		label: 'labels'
	};
	return Object.entries(names)
		.map(
			([kind, name]) =>
				`${name} ${units.filter((unit) => unit.kind === kind && !unit.translation).length}`
		)
		.join(', ');
}
