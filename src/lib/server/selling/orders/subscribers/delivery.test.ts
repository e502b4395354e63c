import { beforeEach, describe, expect, test, vi } from 'vitest';
import { databases, minutesPass, orderBook } from '../../../../../../tests/support/order-book.ts';
import { recordEvent } from '../events.ts';
import { markPaid, markShipped } from '../status.ts';
import { countFailedDeliveries, deliverEvents } from './delivery.ts';

vi.stubEnv('LOG_LEVEL', 'silent');
const warehouse = vi.hoisted(() => ({
	name: 'warehouse',
	events: ['confirmed', 'shipped'],
	handle: vi.fn()
}));
vi.mock('./index.ts', () => ({ warehouse }));
beforeEach(() => void warehouse.handle.mockReset().mockResolvedValue());

const received = () => warehouse.handle.mock.calls.map(([{ id, kind }]) => `${id} ${kind}`);

describe.each(databases)('on %s', (kind) => {
	const book = orderBook(kind);
	const deliver = () => deliverEvents(book.db, warehouse);

	test('a subscriber gets its events once each and in order, though two instances deliver', async () => {
		const { number } = await book.place();
		await markPaid(book.db, number);
		await markShipped(book.db, number);
		for (let round = 0; round < 3; round++) await Promise.all([deliver(), deliver()]);
		expect(received()).toEqual([`${number}-2 confirmed`, `${number}-4 shipped`]);
	});

	test('a delivery that fails is tried again later, and holds up only its own order', async () => {
		const failing = await book.place();
		await markShipped(book.db, failing.number);
		warehouse.handle.mockRejectedValueOnce(new Error('The warehouse is down'));
		minutesPass(1);
		const other = await book.place();
		await deliver();
		expect(received()).toEqual([`${failing.number}-2 confirmed`, `${other.number}-2 confirmed`]);
		expect(await countFailedDeliveries(book.db)).toBe(1);

		minutesPass(1);
		await deliver();
		await deliver();
		expect(received().slice(2)).toEqual([
			`${failing.number}-2 confirmed`,
			`${failing.number}-3 shipped`
		]);
		expect(await countFailedDeliveries(book.db)).toBe(0);
	});

	test('an event whose transaction is rolled back is never delivered', async () => {
		const order = await book.place({ payment: 'card' });
		const failing = book.db.transaction().execute(async (tx) => {
			await recordEvent(tx, order, 'shop', { kind: 'shipped' });
			throw new Error('Rolled back');
		});
		await expect(failing).rejects.toThrow('Rolled back');
		await deliver();
		expect(received()).toEqual([]);
	});
});
