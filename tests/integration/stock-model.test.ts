// Random histories, run against the shop's functions and against a plain model of the books.
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { listDocuments } from '#lib/server/selling/invoices/documents.ts';
import * as steps from '#lib/server/selling/orders/status.ts';
import { findOrder } from '#lib/server/selling/orders/order.ts';
import { placeOrder } from '#lib/server/selling/orders/place.ts';
import { createRefund } from '#lib/server/selling/orders/refunds.ts';
import { OrderActionError } from '#lib/server/selling/orders/events.ts';
import { setStock, syncOpeningStock, listOpeningStock } from '#lib/server/selling/stock/counts.ts';
import { OutOfStockError, readStockLevels } from '#lib/server/selling/stock/levels.ts';
import { startPostgres } from '../support/postgres.ts';
import { writeContent } from '../support/written-content.ts';

const folder = writeContent({ 'products/ware/product.yaml': '' });
vi.stubEnv('CONTENT_DIR', folder.path);
vi.stubEnv('CONTENT_API_URL', '');
afterAll(folder.remove);

const price = 700;
const [item, few, index] = [fc.nat(1), fc.integer({ min: 1, max: 3 }), fc.nat(20)];
const action = (weight, name, ...args) => ({
	weight,
	arbitrary: fc.tuple(fc.constant(name), ...args)
});
const histories = fc.array(
	fc.oneof(
		action(6, 'order', fc.uniqueArray(item, { minLength: 1 }), few, fc.boolean()),
		action(3, 'edit', item, fc.option(fc.nat(9), { nil: undefined, freq: 8 })),
		...['cancel', 'expire', 'pay', 'refund', 'rollBack'].map((name) => action(2, name, index)),
		action(1, 'ship', index),
		action(1, 'set', item, fc.nat(9)),
		action(1, 'restart')
	),
	{ minLength: 20, maxLength: 40 }
);

/** Two instances and the books. Every step is taken by both at once, as by a repeated request. */
function newShop(place, instances, prefix) {
	const skus = [`${prefix}-a`, `${prefix}-b`];
	const versions = [[4, 6]];
	let figures = versions[0];
	const books = figures.map((figure) => ({ left: figure, figure, seen: new Set([figure]) }));
	const orders = [];
	let attempts = 0;

	const twice = (work) => Promise.all(instances.map(work));
	const refusedBy = (kind) => (error) => (error instanceof kind ? false : Promise.reject(error));

	function deploy(version, saved) {
		figures = version;
		utimesSync(join(folder.path, 'products/ware/product.yaml'), saved, saved);
		const variants = skus.map((sku, at) => ({ sku, stock: figures[at] }));
		return twice((db) =>
			syncOpeningStock(db, listOpeningStock({ products: [{ id: 'ware', variants }] }))
		);
	}

	async function step(at, take, isAllowed, enter) {
		const order = orders[at % orders.length];
		if (!order) return;
		const done = await twice((db) => take(db, order.number).catch(refusedBy(OrderActionError)));
		expect(done.filter(Boolean)).toHaveLength(isAllowed(order) ? 1 : 0);
		if (isAllowed(order)) enter(order);
	}
	const isOpen = ({ status }) => status === 'open';
	const awaitsCard = (order) => isOpen(order) && order.byCard && !order.paid;
	function release(order) {
		order.status = 'cancelled';
		for (const at of order.taken) books[at].left += order.quantity;
	}

	return {
		open: () => deploy(figures, new Date()),
		async order(items, quantity, byCard) {
			const units = items.map((at) => ({ sku: skus[at], stock: figures[at], quantity }));
			const total = items.length * quantity * price;
			const attempt = `${prefix}-${++attempts}`;
			const snapshot = {
				locale: defaultLocale.id,
				dueOn: '2030-01-01',
				details: {},
				country: defaultLocale.market,
				lines: units.map(({ sku }) => ({ sku, quantity, unitPrice: price })),
				address: [],
				totals: {
					subtotal: total,
					total,
					shipping: 0,
					deliveryDays: [1, 2],
					tax: { amount: 0, percent: 0, included: true }
				}
			};
			const payment = byCard ? 'card' : 'invoice';
			const draft = { token: attempt, attempt, payment, units, snapshot };
			const [one, two] = await twice((db) =>
				placeOrder(db, draft).catch(refusedBy(OutOfStockError))
			);

			const taken = items.filter((at) => books[at].left >= quantity);
			const canBeSold = items.every((at) => taken.includes(at) || figures[at] === undefined);
			expect([Boolean(one), one.number]).toEqual([canBeSold, two.number]);
			if (!one) return;
			for (const at of items) books[at].left = Math.max(0, books[at].left - quantity);
			orders.push({
				number: one.number,
				status: 'open',
				refunded: 0,
				byCard,
				taken,
				quantity,
				total
			});
		},
		cancel: (at) => step(at, steps.cancelOrder, isOpen, release),
		expire: (at) => step(at, steps.abandonOrder, awaitsCard, release),
		pay(at) {
			const enter = (order) => (order.paid = order.total);
			return step(at, steps.markPaid, ({ paid }) => !paid, enter);
		},
		refund(at) {
			// On an unpaid invoice this would be a credit, which moves no money.
			const { byCard, paid } = orders[at % orders.length] ?? {};
			if (!byCard && !paid) return;
			const request = { id: `${prefix}-${++attempts}`, amount: 100, by: 'shop' };
			const enter = (order) => (order.refunded += request.amount);
			const take = (db, number) => createRefund(db, number, request);
			return step(at, take, ({ paid = 0, refunded }) => refunded < paid, enter);
		},
		ship(at) {
			const isReady = (order) => isOpen(order) && !awaitsCard(order);
			return step(at, steps.markShipped, isReady, (order) => (order.status = 'shipped'));
		},
		async edit(edited, stock) {
			versions.push(figures.with(edited, stock));
			await deploy(versions.at(-1), new Date(Date.now() + 60_000));
			for (const [at, book] of books.entries()) {
				const figure = figures[at] ?? book.figure;
				if (figure === book.figure) continue;
				book.left = book.seen.has(figure) ? Math.min(book.left, figure) : figure;
				book.seen.add((book.figure = figure));
			}
		},
		rollBack: (at) => deploy(versions[at % versions.length], new Date(0)),
		async set(at, left) {
			if (figures[at] === undefined) return;
			await setStock(instances[0], { sku: skus[at], stock: figures[at] }, left);
			Object.assign(books[at], { left, figure: figures[at] });
		},
		async restart() {
			await instances.shift().destroy();
			instances.push(await openDatabase(place));
			await deploy(figures, new Date(0));
		},
		async checkUnits() {
			const levels = await readStockLevels(instances[1], skus);
			expect(skus.map((sku) => levels({ sku, stock: NaN }))).toEqual(books.map(({ left }) => left));
		},
		async checkMoney() {
			const [db] = instances;
			const stored = db.selectFrom('orders').where('attempt', 'like', `${prefix}-%`);
			const numbers = await stored.select('number').orderBy('number').execute();
			expect(numbers).toEqual(orders.map((_, at) => ({ number: orders[0].number + at })));
			for (const { number, status, total, refunded, paid = 0 } of orders) {
				const order = await findOrder(db, 'number', number);
				const payments = await db
					.selectFrom('order_events')
					.select('kind')
					.where('order_number', '=', number)
					.where('kind', 'in', ['paid', 'paid-late'])
					.execute();
				expect([order.status, order.totals.total]).toEqual([status, total]);
				expect([payments.length * total, order.paidAt ? total : 0]).toEqual([paid, paid]);
				expect(order.refunded).toBe(refunded);
				const [invoice, ...credits] = await listDocuments(db, number);
				const owed = credits.reduce((left, { amount }) => left - amount, invoice?.amount ?? 0);
				expect(owed).toBe(invoice && status !== 'cancelled' ? total - refunded : 0);
			}
		}
	};
}

describe.each(['SQLite', 'PostgreSQL'])('on %s', (kind) => {
	let postgres, place, instances;
	beforeAll(async () => {
		postgres = kind === 'PostgreSQL' ? await startPostgres() : undefined;
		place = { DATA_DIR: join(folder.path, 'data'), DATABASE_URL: await postgres?.createDatabase() };
		instances = await Promise.all([openDatabase(place), openDatabase(place)]);
	});
	afterAll(async () => {
		await Promise.all(instances.map((db) => db.destroy()));
		await postgres?.stop();
	});

	test('units and money add up after any orders, payments, edits and restarts', async () => {
		let runs = 0;
		const addsUp = fc.asyncProperty(histories, async (history) => {
			const shop = newShop(place, instances, `run${++runs}`);
			await shop.open();
			for (const [name, ...args] of history) {
				await shop[name](...args);
				await shop.checkUnits();
			}
			await shop.checkMoney();
		});
		await fc.assert(addsUp, { seed: 10, numRuns: 20 });
	});
});
