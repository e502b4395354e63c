// Builds the fields of the translation editor, parses its form, and restores a rejected form.
import { diffWords } from 'diff';
import { m } from '#messages';
import { directionOf } from '#lib/i18n/direction.ts';
import { formatNumber } from '#lib/i18n/format.ts';
import { href, hrefOf } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { isPageRoute } from '#lib/i18n/routes.ts';
import { entryHref } from '#lib/server/catalog/content/urls.ts';
import type { Catalog } from '#lib/server/catalog/content/catalog.ts';
import { collections } from '#lib/server/catalog/content/model.ts';
import { listSourceTags } from '#lib/server/catalog/project/config.ts';
import type { Shop } from '#lib/server/catalog/project/read-shop.ts';
import type { RejectedRow } from '#lib/server/catalog/translations/import.ts';
import { findPreviousSource } from '#lib/server/catalog/translations/lock.ts';
import {
	hashVersion,
	isEdit,
	normalizeText,
	type ImportRow
} from '#lib/server/catalog/translations/rows.ts';
import { isUrlPart, type TranslationUnit } from '#lib/server/catalog/translations/unit.ts';
import {
	narrowToUnits,
	blankIfCopy,
	listStoredUnits
} from '#lib/server/catalog/translations/units.ts';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import type { Language } from '../../shop.server.ts';
import { translateProblem } from '../../saving.server.ts';
import { groupKey, getKind, getEditorStatus, type TextGroup } from '../../texts.server.ts';
import type { RequestEvent } from './$types';
import { textFieldLabels } from '../../../text-fields.ts';

export type EditorField = TextGroup['states'][number] & {
	id: string;
	label: string;
	source: string;
	/** The language of the source. */
	from: Pick<Language, 'tag' | 'dir'>;
	/** The difference between the source that was translated and the current one. */
	changes?: { value: string; added: boolean; removed: boolean }[];
	value: string;
	version: string;
	isUrlPart: boolean;
	isLong: boolean;
	isConfirmed?: boolean;
	error?: string;
	/** What someone else has saved meanwhile. */
	theirs?: string;
};

const fieldOrder = ({ part }: TranslationUnit): number =>
	Object.keys(textFieldLabels).indexOf(part);

export const getGroupKey = (url: URL): string => url.searchParams.get('text') ?? '';

export function listGroupUnits(shop: Shop, tag: string, key: string): TranslationUnit[] {
	return listStoredUnits(narrowToUnits(shop, [key]), tag)
		.filter((unit) => groupKey(unit) === key)
		.map((unit) => blankIfCopy(shop, tag, unit))
		.sort((a, b) => fieldOrder(a) - fieldOrder(b));
}

function getFieldLabel(
	{ kind, part, examples = [] }: TranslationUnit,
	displayLocale: Locale
): string {
	if (kind === 'content') return textFieldLabels[part]?.() ?? part;
	if (examples.length === 0) return part || m.admin_text_translation();
	const numbers = examples.map((number) => formatNumber(number, displayLocale)).join(' · ');
	return m.admin_field_form({ form: part.replace(/\w+=/g, ''), numbers });
}

function diffSources(former: string, source: string): EditorField['changes'] {
	// The segmenter finds words in scripts without spaces. A complete rewrite gets no diff.
	const intlSegmenter = new Intl.Segmenter(undefined, { granularity: 'word' });
	const isShort = former.length + source.length < 20_000;
	return diffWords(former, source, { maxEditLength: 1000, ...(isShort && { intlSegmenter }) });
}

export function createField(
	shop: Shop,
	tag: string,
	unit: TranslationUnit,
	displayLocale: Locale
): EditorField {
	const status = getEditorStatus(shop, tag, unit);
	const from = unit.sourceTag ?? listSourceTags(shop.config, tag)[0] ?? tag;
	const former = status === 'outdated' && findPreviousSource(shop, tag, unit);
	return {
		id: unit.id,
		kind: getKind(unit),
		status,
		label: getFieldLabel(unit, displayLocale),
		source: unit.source,
		from: { tag: from, dir: directionOf(from) },
		changes: former ? diffSources(former, unit.source) : undefined,
		value: unit.translation,
		version: hashVersion(unit.translation),
		isUrlPart: isUrlPart(unit),
		isLong: unit.part === 'body'
	};
}

/** Turns the form into import rows. Each field comes with the source and version that were shown. */
export function parseRows(form: FormValues, tag: string): ImportRow[] {
	const ids = Object.keys(form).flatMap((name) => /^version:(.+)/s.exec(name)?.[1] ?? []);
	return ids.map((id) => ({
		id,
		place: id,
		locale: tag,
		status: form[`confirm:${id}`] ? 'ok' : '',
		source: normalizeText(form[`source:${id}`] ?? ''),
		translation: normalizeText(form[id] ?? ''),
		version: form[`version:${id}`],
		isTyped: true
	}));
}

/** Puts the typed text back in a field. After a conflict is shown, saving again overwrites. */
function restoreInput(field: EditorField, rows: ImportRow[], rejected: RejectedRow[]): EditorField {
	const row = rows.find(({ id }) => id === field.id);
	const problem = rejected.find(({ id }) => id === field.id)?.problem;
	const shown = {
		...field,
		error: problem && translateProblem(problem),
		isConfirmed: row?.status === 'ok'
	};
	if (!row || row.version === hashVersion(row.translation)) return shown;
	return problem?.cause === 'conflict'
		? { ...shown, value: row.translation, theirs: field.value }
		: { ...shown, value: row.translation, version: row.version ?? '' };
}

/** The fields as they were typed, and any typed text whose field no longer exists. */
export function restoreForm(
	{ params: { tag }, url, locals }: RequestEvent,
	shop: Shop,
	rows: ImportRow[],
	rejected: RejectedRow[]
): { fields: EditorField[]; orphanedInput: string[] } {
	const fields = listGroupUnits(shop, tag, getGroupKey(url)).map((unit) =>
		restoreInput(createField(shop, tag, unit, locals.locale), rows, rejected)
	);
	const orphaned = rows.filter((row) => isEdit(row) && !fields.some(({ id }) => id === row.id));
	return { fields, orphanedInput: orphaned.map(({ translation }) => translation) };
}

/** The page that shows a text, or else the nearest one. */
export function getLivePageUrl(
	catalog: Catalog,
	{ kind, name }: TranslationUnit,
	locale: Locale
): string {
	const collection = kind === 'content' && collections.find((one) => name.startsWith(`${one}/`));
	const entry = collection && catalog.byId(collection, name.slice(collection.length + 1));
	if (entry) return entryHref(collection, entry, locale);
	if (kind === 'path' && isPageRoute(name) && !name.includes('[')) return hrefOf(name, { locale });
	return href(kind === 'label' ? '/products' : '/', { locale });
}
