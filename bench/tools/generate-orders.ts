import type { Insertable } from 'kysely';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { timestamp, type Tables } from '#lib/server/platform/database/tables.ts';
import { addCode } from '#lib/server/selling/discounts/store.ts';
import { lookupColumns, type OrderSnapshot } from '#lib/server/selling/orders/order.ts';
import { seriesName } from './generate-catalog.ts';
import { benchLocale as locale } from './pages.ts';

type Row = Insertable<Tables['orders']>;

const codes = Array.from({ length: 10 }, (_, index) => `CODE-${index}`);
const batch = 500;

function snapshotOf(number: number, placedAt: string): OrderSnapshot {
	const [given, family] = [seriesName(number % 97), seriesName(number)];
	const name = `${given} ${family}`;
	const lines = [1, 2].map((quantity) => ({
		sku: `cup-${quantity}`,
		title: { text: 'Cup' },
		options: [],
		quantity,
		unitPrice: 2000
	}));
	const amounts = { subtotal: 6000, shipping: 500, total: 6500 };
	return {
		locale: locale.id,
		url: `https://shop.example/orders/${number}`,
		dueOn: placedAt.slice(0, 10),
		details: { name, email: `${given}.${family}@example.com`, 'address-line1': 'Harbour 1' },
		country: locale.market,
		address: [name, 'Harbour 1'],
		lines,
		totals: { currency: locale.currency, decimals: 2, deliveryDays: [2, 4], ...amounts }
	};
}

/** The newest 200 wait to be shipped. Of the others, a few in each hundred have gone wrong. */
function fateOf(age: number): Partial<Row> {
	if (age < 200) return { status: 'open' };
	if (age % 20 === 0) return { status: 'cancelled', paid_at: null };
	const rare: Partial<Row>[] = [
		{ payment: 'invoice', paid_at: null, reminded_at: timestamp() },
		{ status: 'open', paid_at: null, session_id: `cs_${age}` },
		{ status: 'cancelled' },
		{ dispute: 'open' }
	];
	return rare[(age % 500) - 1] ?? {};
}

function rowOf(number: number, age: number): Row {
	const placed_at = timestamp(-age * 900);
	const snapshot = snapshotOf(number, placed_at);
	return {
		...{ number, token: String(number), attempt: String(number), placed_at, paid_at: placed_at },
		...{ status: 'shipped', payment: 'card', snapshot: JSON.stringify(snapshot) },
		...lookupColumns(snapshot),
		...fateOf(age)
	} as Row;
}

/** An order every quarter of an hour until now. One in ten used a code, and one in 500 is withdrawn. */
export async function generateOrders(DATA_DIR: string, count: number): Promise<void> {
	const db = await openDatabase({ DATA_DIR });
	for (const code of codes) await addCode(db, code, { percent: 10 });
	await db.transaction().execute(async (tx) => {
		for (let done = 0; done < count; done += batch) {
			const rows = Array.from({ length: Math.min(batch, count - done) }, (_, index) =>
				rowOf(1001 + done + index, count - done - index - 1)
			);
			const uses = rows
				.filter(({ number }) => number % 10 === 1)
				.map(({ number }, index) => ({
					order_number: number,
					code: codes[index % codes.length] ?? '',
					used_at: timestamp()
				}));
			const order_number = 1001 + done;
			const id = String(order_number);
			const notice = { id, order_typed: id, name: 'Noor', email: 'noor@example.com' };
			await tx.insertInto('orders').values(rows).execute();
			await tx.insertInto('discount_uses').values(uses).execute();
			await tx
				.insertInto('withdrawals')
				.values({ ...notice, order_number, received_at: timestamp() })
				.execute();
		}
	});
	await db.destroy();
}
