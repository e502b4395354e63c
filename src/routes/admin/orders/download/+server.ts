import { Readable } from 'node:stream';
import { database } from '#lib/server/platform/database/open.ts';
import { ordersCsv } from '#lib/server/selling/orders/csv.ts';
import { allOrders } from '#lib/server/selling/orders/list.ts';
import { decimalSeparator } from '../format.server.ts';
import { parseOrderQuery } from '../list.server.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async ({ url, locals }) => {
	// Where decimals have a comma, Excel expects semicolons.
	const semicolons = decimalSeparator(locals.locale) === ',';
	const csv = ordersCsv(allOrders(await database(), parseOrderQuery(url)), semicolons);
	return new Response(Readable.toWeb(Readable.from(csv, { objectMode: false })) as ReadableStream, {
		headers: {
			'content-type': 'text/csv; charset=utf-8',
			'content-disposition': 'attachment; filename="orders.csv"'
		}
	});
};
