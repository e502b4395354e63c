// Shows how much of each language is translated, and imports an uploaded file.
import { fail } from '@sveltejs/kit';
import { m } from '#messages';
import { formatNumber } from '#lib/i18n/format.ts';
import { listed, type Locale } from '#lib/i18n/locale.ts';
import { importFile } from '#lib/server/catalog/translations/import.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import { readFormData } from '../../forms.server.ts';
import type { Actions, PageServerLoad } from './$types';
import { kinds } from './kinds.ts';
import { describeLanguage, currentShop } from './shop.server.ts';
import { translateProblem, lockedKinds, save, getLockReason } from './saving.server.ts';
import { getOverview } from './texts.server.ts';

const maxRejectedShown = 100;

const formatUnlessZero = (count: number, locale: Locale): string =>
	count > 0 ? formatNumber(count, locale) : '';

export const load: PageServerLoad = ({ locals: { locale } }) => {
	const shop = currentShop();
	const { languages } = shop.config;
	const percent = new Intl.NumberFormat(locale.id, { style: 'percent' });

	const tags = new Set([...Object.keys(languages), ...listed.map(({ tag }) => tag)]);
	const rows = [...tags].map((tag) => {
		const cells = kinds.map((kind) => {
			const count = getOverview(shop, tag).counts[kind];
			// Rounded down, so that 100% means all.
			const share = percent.format(Math.floor((100 * count.translated) / count.all) / 100);
			const figure = languages[tag] ? share : formatNumber(count.translated, locale);
			return {
				kind,
				figure: count.all ? figure : '',
				new: formatUnlessZero(count.new, locale),
				outdated: formatUnlessZero(count.outdated, locale)
			};
		});
		return { ...describeLanguage(tag, locale), isDraft: languages[tag]?.draft, cells };
	});
	return {
		languages: rows.filter(({ tag }) => languages[tag]),
		regions: rows.filter(({ tag }) => !languages[tag]),
		locked: getLockReason(shop, 'content'),
		mayUpload: !getLockReason(shop, 'content') || !getLockReason(shop, 'message')
	};
};

export const actions: Actions = {
	default: async (event) => {
		const { locale } = event.locals;
		const form = await readFormData(event);
		const file = form.get('file');
		if (!(file instanceof File) || !file.name)
			return fail(400, { error: m.admin_sheet_choose(), detail: '' });

		const upload = { name: file.name, bytes: Buffer.from(await file.arrayBuffer()) };
		const served = currentShop();
		const locked = lockedKinds(served);
		try {
			const { tag, changed, skipped, rejected, note } = await save(served, (shop) =>
				importFile(shop, upload, { locked, locale: String(form.get('locale') ?? '') })
			);
			return {
				language: describeLanguage(tag, locale).name,
				changed: formatNumber(changed, locale),
				skippedCount: formatUnlessZero(skipped.length, locale),
				rejectedCount: formatUnlessZero(rejected.length, locale),
				isEncodingGuessed: !!note,
				rejected: rejected.slice(0, maxRejectedShown).map(({ id, place, problem }) => ({
					id,
					line: place?.replace(/\D/g, ''),
					problem: translateProblem(problem)
				}))
			};
		} catch (error) {
			return fail(400, { error: m.admin_text_not_saved(), detail: describeError(error) });
		}
	}
};
