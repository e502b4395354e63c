import { describe, expect, test } from 'vitest';
import { newSecret } from '#lib/server/platform/secret.ts';
import { parseTerms } from '#lib/server/selling/discounts/parse-terms.ts';
import { addCode, findCode, removeCode } from '#lib/server/selling/discounts/store.ts';
import { cancelOrder, markPaid, markShipped } from '#lib/server/selling/orders/status.ts';
import {
	deleteSettledHolds,
	placeOrder,
	UnpaidLimitReached
} from '#lib/server/selling/orders/place.ts';
import { readStockLevels } from '#lib/server/selling/stock/levels.ts';
import { databases, orderBook } from '../support/order-book.ts';

describe.each(databases)('the limit on unpaid orders, on %s', (kind) => {
	const book = orderBook(kind);
	const cup = { sku: 'cup', stock: 8000 };
	const cupsLeft = async () => (await readStockLevels(book.db))(cup);

	async function order(client, quantity, variant = cup) {
		const { locale, url, dueOn, details, country, address, lines, totals } = await book.place();
		const line = { ...lines[0], sku: variant.sku, quantity };
		return placeOrder(book.db, {
			token: newSecret(),
			attempt: newSecret(),
			payment: 'invoice',
			client,
			units: [{ ...variant, quantity }],
			snapshot: { locale, url, dueOn, details, country, address, lines: [line], totals }
		});
	}

	test('orders that arrive together stop at the limit, and the refused ones take no stock', async () => {
		const results = await Promise.allSettled(Array.from({ length: 9 }, () => order('greedy', 99)));
		const refusals = results.flatMap(({ reason }) => reason ?? []);
		expect(refusals).toEqual(Array(4).fill(new UnpaidLimitReached(500)));
		expect(await cupsLeft()).toBe(8000 - 5 * 99);
	});

	test("a stranger's orders under the same e-mail address do not count", async () => {
		await order('stranger', 500);
		await expect(order('owner of the address', 500)).resolves.toMatchObject({ status: 'open' });
	});

	test.each([
		['paid', markPaid],
		['shipped', markShipped],
		['cancelled', cancelOrder]
	])('an order that is %s no longer counts', async (client, settle) => {
		const { number } = await order(client, 500);
		await expect(order(client, 1)).rejects.toThrow(UnpaidLimitReached);
		await settle(book.db, number);
		await expect(order(client, 1)).resolves.toMatchObject({ status: 'open' });
	});

	test('goods whose stock is not counted have no limit', async () => {
		await expect(order('reader', 900, { sku: 'e-book' })).resolves.toMatchObject({
			status: 'open'
		});
	});

	test('nothing about the client is kept once the order is settled', async () => {
		const { number } = await order('forgotten', 1);
		const holds = book.db.selectFrom('stock_holds').selectAll().where('order_number', '=', number);
		await deleteSettledHolds(book.db);
		expect(await holds.execute()).toHaveLength(1);
		await markPaid(book.db, number);
		await deleteSettledHolds(book.db);
		expect(await holds.execute()).toEqual([]);
	});

	test('a large stock raises the default limit', async () => {
		const bolt = { sku: 'bolt', stock: 100_000 };
		await order('wholesaler', 4000, bolt);
		await expect(order('wholesaler', 2000, bolt)).rejects.toThrow(UnpaidLimitReached);
	});
});

describe.each(databases)('discount codes in any case, on %s', (kind) => {
	const book = orderBook(kind);

	async function add(typed) {
		const { code, terms } = parseTerms({ code: typed, percent: '10' });
		await addCode(book.db, code, terms);
		return code;
	}

	test.each([
		['indirim10', 'İNDİRİM10'],
		['İNDİRİM20', 'indirim20'],
		['KIŞ10', 'kış10'],
		['grüße25', 'GRÜẞE25'],
		['GRÜẞE30', 'grüße30'],
		['έκπτωση5', 'ΕΚΠΤΩΣΗ5']
	])('the code %s is found, taken and removed as %s', async (added, typed) => {
		const code = await add(added);
		expect(await findCode(book.db, typed)).toMatchObject({ code });
		await expect(add(typed)).rejects.toMatchObject({ reason: 'taken' });
		expect(await removeCode(book.db, typed)).toBe(true);
		expect(await findCode(book.db, added)).toBeUndefined();
	});

	test('other accents still tell codes apart', async () => {
		await add('schön');
		expect(await findCode(book.db, 'schon')).toBeUndefined();
	});

	test('look-alikes that were stored earlier each keep their own terms', async () => {
		const stored = { BİR: 1, BIR: 2 };
		for (const [code, percent] of Object.entries(stored)) {
			const row = { code, terms: JSON.stringify({ percent }), created_at: '2026-01-01' };
			await book.db.insertInto('discounts').values(row).execute();
		}
		expect((await findCode(book.db, 'BİR')).percent).toBe(1);
		expect((await findCode(book.db, 'bir')).percent).toBe(2);
	});
});
