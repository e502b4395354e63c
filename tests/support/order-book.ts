import { randomBytes } from 'node:crypto';
import { afterAll, beforeAll, vi } from 'vitest';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { findOrder } from '#lib/server/selling/orders/order.ts';
import { orderHistory } from '#lib/server/selling/orders/events.ts';
import { placeOrder } from '#lib/server/selling/orders/place.ts';
import { startPostgres } from './postgres.ts';
import { scratchFolder } from './processes.ts';

export const databases = ['SQLite', 'PostgreSQL'];

/** Moves this process's clock on. It keeps ticking. */
export function minutesPass(minutes) {
	if (!vi.isFakeTimers()) vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
	vi.setSystemTime(Date.now() + minutes * 60_000);
}

export const dayIn = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

/** A database for the tests around the call, on which orders are placed without a shop. */
export function orderBook(kind) {
	const folder = scratchFolder();
	let postgres;
	beforeAll(async () => {
		postgres = kind === 'PostgreSQL' ? await startPostgres() : undefined;
		const DATABASE_URL = await postgres?.createDatabase();
		book.db = await openDatabase({ DATA_DIR: folder.path, DATABASE_URL });
	});
	afterAll(async () => {
		await book.db.destroy();
		await postgres?.stop();
		folder.remove();
	});

	const book = {
		place({ payment = 'invoice', total = 5000, currency = 'EUR', decimals = 2, ...more } = {}) {
			const token = randomBytes(16).toString('hex');
			const tax = { amount: 0, percent: 0, included: true };
			const amounts = { subtotal: total, shipping: 0, tax, total };
			const snapshot = {
				locale: defaultLocale.id,
				url: `https://shop.example/orders/${token}`,
				dueOn: dayIn(14),
				details: { name: 'Noor', email: 'noor@example.com' },
				country: 'IS',
				address: ['Noor', '1 Harbour Road'],
				lines: [{ sku: 'cup', title: { text: 'Cup' }, options: [], quantity: 1, unitPrice: total }],
				totals: { currency, decimals, ...amounts, deliveryDays: [1, 2] },
				...more
			};
			return placeOrder(book.db, { token, attempt: token, payment, units: [], snapshot });
		},
		now: ({ number }) => findOrder(book.db, 'number', number),
		events: async ({ number }) => (await orderHistory(book.db, number)).map(({ kind }) => kind),
		/** The kinds of an order's queued mails, sorted. */
		async mail({ number }) {
			const own = book.db.selectFrom('mails').select('name').where('name', 'like', `${number}-%`);
			return (await own.execute()).map(({ name }) => name.slice(`${number}-`.length)).sort();
		}
	};
	return book;
}
