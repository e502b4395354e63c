// The translation editor: one entry, message, label or path beside its source.
import { error, fail, redirect } from '@sveltejs/kit';
import { m } from '#messages';
import { href } from '#lib/i18n/href.ts';
import { localeNamed } from '#lib/i18n/locale.ts';
import { log } from '#lib/runtime/log.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { importRows, type RejectedRow } from '#lib/server/catalog/translations/import.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import { readForm } from '../../../../forms.server.ts';
import { parseFilter, matchesState, matchesFilter, getOverview } from '../../texts.server.ts';
import { getLanguagePair, currentShop } from '../../shop.server.ts';
import { isExpectedError, lockedKinds, save, getLockReason } from '../../saving.server.ts';
import type { Actions, PageServerLoad, RequestEvent } from './$types';
import {
	createField,
	getGroupKey,
	listGroupUnits,
	getLivePageUrl,
	restoreForm,
	parseRows
} from './form.server.ts';

export const load: PageServerLoad = ({ params, url, request, locals: { locale } }) => {
	const shop = currentShop();
	const { from, to } = getLanguagePair(shop, params.tag, locale);
	const units = listGroupUnits(shop, to.tag, getGroupKey(url));
	const [first] = units;
	// A text may be removed while someone edits it. What they typed is still shown.
	if (!first && request.method !== 'POST') error(404);
	const fields = units.map((unit) => createField(shop, to.tag, unit, locale));
	const filter = parseFilter(url);
	const wanted = fields.filter((field) => matchesState(filter, field));
	return {
		from,
		to,
		filter,
		fields,
		title: (first?.kind === 'content' && first.source) || (first?.name ?? m.admin_missing()),
		focus: (wanted.find(({ status }) => status) ?? wanted[0] ?? fields[0])?.id,
		livePage: first && getLivePageUrl(getCatalog(), first, localeNamed(to.tag)),
		locked: first && getLockReason(shop, first.kind),
		isSaved: url.searchParams.has('saved')
	};
};

export const actions: Actions = {
	default: async (event) => {
		const { params, url, locals } = event;
		const served = currentShop();
		const { tag } = getLanguagePair(served, params.tag, locals.locale).to;
		const form = await readForm(event);
		const rows = parseRows(form, tag);

		const kind = getGroupKey(url).split(':')[0];
		if (lockedKinds(served).some((locked) => locked === kind))
			return fail(403, { ...restoreForm(event, served, rows, []), detail: undefined });

		let [shown, rejected] = [served, [] as RejectedRow[]];
		try {
			await save(served, (shop, before) => {
				shown = before;
				({ rejected } = importRows(shop, tag, rows, lockedKinds(served)));
				// Throwing cancels the save, so that the form is saved whole or not at all.
				if (rejected.length > 0) throw new Error('A field is invalid.');
			});
		} catch (cause) {
			const isExpected = rejected.length > 0 || isExpectedError(cause);
			if (!isExpected) log().error({ err: cause }, 'A translation was not saved');
			const isConflict = rejected.some(({ problem }) => problem.cause === 'conflict');
			const detail = rejected.length > 0 ? undefined : describeError(cause);
			const status = isConflict ? 409 : isExpected ? 400 : 500;
			return fail(status, { ...restoreForm(event, shown, rows, rejected), detail });
		}
		redirect(303, getNextUrl(event, form.then === 'next'));
	}
};

/** The URL to open after a save: the same text, the next one that matches the filter, or the list. */
function getNextUrl({ params, url }: RequestEvent, wantsNext: boolean): string {
	const filter = parseFilter(url);
	let text: string | undefined = getGroupKey(url);
	if (wantsNext) {
		const { texts } = getOverview(currentShop(), params.tag);
		const later = texts.slice(texts.findIndex(({ key }) => key === text) + 1);
		text = later.find(matchesFilter(filter))?.key;
	}
	const options = { params, query: { ...filter, text, saved: 1 } };
	return href(text ? '/admin/translations/[tag]/edit' : '/admin/translations/[tag]', options);
}
