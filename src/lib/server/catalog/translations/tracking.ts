// Updates translations.lock.json for many texts at once. lock.ts describes that file.
import { listSourceTags } from '../project/config.ts';
import type { Shop } from '../project/read-shop.ts';
import { markUpToDate, isCopy, isOutdated, markAsCopy } from './lock.ts';
import type { TranslationUnit } from './unit.ts';
import { narrowToUnits, listTranslatedTags, listUnits, listStoredUnits } from './units.ts';

/**
 * Records a tag's texts afresh: those that `isCopied` picks as untranslated, and the others as up
 * to date. Record a language before those that are translated from it.
 */
export function resetTracking(
	shop: Shop,
	tag: string,
	isCopied: (unit: TranslationUnit) => boolean
): void {
	if (shop.lock[tag]) shop.lock[tag] = {};
	for (const unit of listStoredUnits(shop, tag))
		(isCopied(unit) ? markAsCopy : markUpToDate)(shop, tag, unit);
}

/** Marks every translation as up to date. A recorded copy stays a copy until its text changes. */
export function acceptAll(shop: Shop, tag: string): void {
	const before = { ...shop, lock: { ...shop.lock } };
	resetTracking(shop, tag, (unit) => !!before.lock[tag]?.[unit.id] && isCopy(before, tag, unit));
}

/** Records the translations of these `sources`, so that a later change marks them as outdated. */
export function trackTranslationsOf(shop: Shop, tag: string, sources: TranslationUnit[]): void {
	if (sources.length === 0) return;
	const names = new Set(sources.map(({ name }) => name));
	const narrowed = narrowToUnits(
		shop,
		sources.map(({ id }) => id)
	);
	for (const other of listTranslatedTags(narrowed)) {
		if (other === tag || !listSourceTags(shop.config, other).includes(tag)) continue;
		for (const unit of listUnits(narrowed, other)) {
			if (names.has(unit.name) && unit.translation && !isOutdated(shop, other, unit))
				markUpToDate(shop, other, unit);
		}
	}
}
