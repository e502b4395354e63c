import { m } from '#messages';
import { isolateTyped } from '#lib/i18n/isolate.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { readForm } from '../../forms.server.ts';
import { normalizeCode } from '#lib/server/selling/discounts/code.ts';
import { listCodes, removeCode } from '#lib/server/selling/discounts/store.ts';
import { paginate } from '../ui/paging.server.ts';
import { presentCodes } from './rows.server.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async (event) => {
	const codes = await listCodes(await database());
	const paging = paginate(event, codes.length);
	const added = codes.find(({ code }) => code === event.url.searchParams.get('added'));
	return {
		rows: presentCodes(
			codes.slice(paging.offset, paging.offset + paging.limit),
			event.locals.locale
		),
		paging,
		done: added && m.admin_code_added({ code: isolateTyped(added.code) })
	};
};

export const actions: Actions = {
	default: async (event) => {
		const code = normalizeCode((await readForm(event)).remove ?? '');
		if (!(await removeCode(await database(), code))) return { done: m.admin_done_nothing() };
		return { done: m.admin_code_removed({ code: isolateTyped(code) }) };
	}
};
