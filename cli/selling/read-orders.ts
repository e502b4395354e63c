import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import type { Database } from '../../src/lib/server/platform/database/tables.ts';
import { ordersCsv } from '../../src/lib/server/selling/orders/csv.ts';
import {
	type OrderFilter,
	allOrders,
	listOrders
} from '../../src/lib/server/selling/orders/list.ts';
import { findOrder, type Order } from '../../src/lib/server/selling/orders/order.ts';
import { describeOrders } from './describe-order.ts';

interface Selection {
	status?: OrderFilter;
	search?: string;
}

export async function findOrderByNumber(db: Database, typed: string): Promise<Order> {
	const digits = /^#?(\d{1,9})$/.exec(typed.trim())?.[1];
	const order = digits && (await findOrder(db, 'number', Number(digits)));
	if (!order) throw new Error(`There is no order ${typed}. "meridian orders list" shows them.`);
	return order;
}

export async function printOrders(
	db: Database,
	{ status, search, limit }: Selection & { limit: string }
): Promise<void> {
	if (!/^[1-9]\d*$/.test(limit)) throw new Error('--limit must be a whole number above 0.');
	const max = Math.min(Number(limit), 1e9);
	const { orders, next } = await listOrders(db, { filter: status, search, limit: max });
	console.log(orders.length > 0 ? describeOrders(orders) : 'No orders.');
	if (next) console.error('There are older orders: raise --limit to see them.');
}

export async function exportOrders(
	db: Database,
	file: string | undefined,
	{ status, search, semicolons = false }: Selection & { semicolons?: boolean }
): Promise<void> {
	const csv = ordersCsv(allOrders(db, { filter: status, search }), semicolons);
	if (!file) return pipeline(csv, process.stdout, { end: false });

	const unfinished = `${file}.partial`;
	try {
		await pipeline(csv, createWriteStream(unfinished));
		await rename(unfinished, file);
	} finally {
		await rm(unfinished, { force: true });
	}
	console.log(`Wrote ${file}.`);
}
