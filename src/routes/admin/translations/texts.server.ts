// Groups a language's texts as the editor shows them, counts them by kind, and filters them.
import type { Shop } from '#lib/server/catalog/project/read-shop.ts';
import { metaFields } from '#lib/server/catalog/translations/content-units.ts';
import { isUrlPart, type TranslationUnit } from '#lib/server/catalog/translations/unit.ts';
import {
	getStatus,
	listUnits,
	type TranslationStatus
} from '#lib/server/catalog/translations/units.ts';
import { kinds, type Kind } from './kinds.ts';

/** What the editor shows at once: an entry's fields, a message's forms, a label or a path. */
export interface TextGroup {
	key: string;
	name: string;
	/** The group's first text, in the source language and translated. */
	source: string;
	translation: string;
	states: { kind: Kind; status: TranslationStatus }[];
}

export type Count = Record<'all' | 'translated' | 'new' | 'outdated', number>;

export interface Overview {
	texts: TextGroup[];
	counts: Record<Kind, Count>;
}

export const groupKey = ({ kind, name }: TranslationUnit): string => `${kind}:${name}`;

export function getKind({ kind, name, part }: TranslationUnit): Kind {
	if (kind !== 'content') return `${kind}s`;
	if (part === 'slug') return 'slugs';
	return metaFields.includes(part) ? 'meta' : (name.split('/')[0] as Kind);
}

function buildOverview(shop: Shop, tag: string): Overview {
	const none = kinds.map((kind) => [kind, { all: 0, translated: 0, new: 0, outdated: 0 }]);
	const counts: Overview['counts'] = Object.fromEntries(none);
	const texts = new Map<string, TextGroup>();
	for (const unit of listUnits(shop, tag)) {
		const { name, source, translation } = unit;
		const [key, kind] = [groupKey(unit), getKind(unit)];
		const status = getEditorStatus(shop, tag, unit);
		if (!texts.has(key)) texts.set(key, { key, name, source, translation, states: [] });
		texts.get(key)?.states.push({ kind, status });

		if (unit.optional && !isUrlPart(unit)) continue;
		counts[kind].all += 1;
		if (translation || isDefaultUrlPart(shop, tag, unit)) counts[kind].translated += 1;
		if (status) counts[kind][status] += 1;
	}
	const rank = ({ states }: TextGroup): number => kinds.indexOf(states[0]?.kind ?? 'paths');
	return { texts: [...texts.values()].sort((a, b) => rank(a) - rank(b)), counts };
}

/** The default language's slugs and paths need no translation: they are the ids and the routes. */
const isDefaultUrlPart = ({ config }: Shop, tag: string, unit: TranslationUnit): boolean =>
	tag === config.defaultLanguage && isUrlPart(unit);

/** A unit's status in the editor, where an optional unit is never shown as new. */
export function getEditorStatus(shop: Shop, tag: string, unit: TranslationUnit): TranslationStatus {
	return unit.optional && !unit.translation ? '' : getStatus(shop, tag, unit);
}

const overviews = new WeakMap<Shop, Map<string, Overview>>();

/** Cached for each version of the shop, so that a large catalogue does not slow the list down. */
export function getOverview(shop: Shop, tag: string): Overview {
	const byTag = overviews.get(shop) ?? new Map<string, Overview>();
	const found = byTag.get(tag) ?? buildOverview(shop, tag);
	overviews.set(shop, byTag.set(tag, found));
	return found;
}

/** The filter of the list of texts. It is kept in the query string, also in the editor. */
export type Filter = { kind?: Kind; status?: Exclude<TranslationStatus, ''>; q?: string };

export function parseFilter({ searchParams }: URL): Filter {
	return {
		kind: kinds.find((kind) => kind === searchParams.get('kind')),
		status: (['new', 'outdated'] as const).find((name) => name === searchParams.get('status')),
		q: searchParams.get('q')?.trim().slice(0, 200) || undefined
	};
}

export const matchesState = (
	{ kind, status }: Filter,
	state: TextGroup['states'][number]
): boolean => (!kind || state.kind === kind) && (!status || state.status === status);

export function matchesFilter(filter: Filter): (text: TextGroup) => boolean {
	const wanted = filter.q?.normalize().toLowerCase();
	return ({ name, source, translation, states }) =>
		states.some((state) => matchesState(filter, state)) &&
		(!wanted || `${name}\n${source}\n${translation}`.toLowerCase().includes(wanted));
}
