import { m } from '#messages';
import { formatNumber } from '#lib/i18n/format.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { readFormData } from '../forms.server.ts';
import { findStorageProblem } from '#lib/server/platform/storage.ts';
import { runJobsNow } from '#lib/server/selling/background/jobs.ts';
import { OrderActionError } from '#lib/server/selling/orders/events.ts';
import { listOrders } from '#lib/server/selling/orders/list.ts';
import { findOrder } from '#lib/server/selling/orders/order.ts';
import { cancelOrder } from '#lib/server/selling/orders/status.ts';
import {
	countToDo,
	parseOrderNumber,
	parseOrderQuery,
	presentRows,
	staffActor
} from './orders/list.server.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ url, locals: { locale } }) => {
	const db = await database();
	const query = parseOrderQuery(url);
	const before = parseOrderNumber(url.searchParams.get('before'));
	const { orders, next } = await listOrders(db, { ...query, before, limit: 25 });
	return {
		...query,
		storageProblem: await findStorageProblem(),
		counts: await countToDo(db, locale),
		rows: presentRows(orders, locale),
		before,
		next
	};
};

export const actions: Actions = {
	// Cancels the ticked orders. One that has been paid or shipped in the meantime is left as it is.
	default: async (event) => {
		const db = await database();
		const ticked = (await readFormData(event)).getAll('number');
		let cancelled = 0;
		for (const number of ticked.map((value) => parseOrderNumber(String(value)))) {
			if (!number || !(await findOrder(db, 'number', number))) continue;
			try {
				if (await cancelOrder(db, number, staffActor(event.locals), { ifUnpaid: true }))
					cancelled++;
			} catch (error) {
				if (!(error instanceof OrderActionError)) throw error;
			}
		}
		await runJobsNow();
		const format = (count: number): string => formatNumber(count, event.locals.locale);
		return {
			done: m.admin_done_cancelled_ticked({
				number: format(cancelled),
				total: format(ticked.length)
			})
		};
	}
};
