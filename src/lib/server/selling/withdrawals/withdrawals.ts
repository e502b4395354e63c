// A consumer's withdrawal from a contract. It moves no money, and stays open until the order's lines
// have been refunded, the order is cancelled, or the owner settles it.
import { toAsciiDigits } from '#lib/i18n/digits.ts';
import { timestamp, type Database, type Tables } from '#lib/server/platform/database/tables.ts';
import { lockOrder, recordEvent } from '../orders/events.ts';
import { findOrder, type Order } from '../orders/order.ts';
import { settleWithdrawals } from '../orders/refunds.ts';

export type Withdrawal = Tables['withdrawals'];

/** What a shopper types into the form. */
export interface WithdrawalNotice {
	name: string;
	order: string;
	email: string;
}

/** Too many notices that match no order have named this e-mail address. */
export class TooManyWithdrawalsError extends Error {}

/** Each notice is answered by mail, so without a limit the form could flood a stranger's mailbox. */
const maxUnmatchedPerDay = 3;

async function findNamedOrder(
	tx: Database,
	{ order, email }: WithdrawalNotice
): Promise<Order | undefined> {
	const number = /^\D*(\d{1,9})\D*$/.exec(toAsciiDigits(order))?.[1];
	const found = number ? await findOrder(tx, 'number', Number(number)) : undefined;
	return found?.details.email?.toLowerCase() === email.toLowerCase() ? found : undefined;
}

/** `ada+1@` and `ada+2@` are one mailbox, and count as one. */
async function countUnmatched(tx: Database, email: string): Promise<number> {
	const mailbox = email.replace(/\+[^@]*@/, '@');
	const recent = await tx
		.selectFrom('withdrawals')
		.select('id')
		.where('order_number', 'is', null)
		.where('received_at', '>', timestamp(-86_400))
		.where((row) =>
			row.or([row('email', '=', mailbox), row('email', 'like', mailbox.replace('@', '+%@'))])
		)
		.execute();
	return recent.length;
}

/**
 * Also keeps a notice that matches no order, since a typing error must not cost a shopper their right.
 * `acknowledge` runs in the same transaction, and only the first time that `id` is seen.
 */
export function storeWithdrawal(
	db: Database,
	id: string,
	notice: WithdrawalNotice,
	acknowledge: (tx: Database, withdrawal: Withdrawal) => Promise<void>
): Promise<Withdrawal> {
	return db.transaction().execute(async (tx) => {
		// Writing the counter locks it, so notices that arrive together are counted one by one.
		await tx.updateTable('counters').set({ value: 0 }).where('name', '=', 'withdrawals').execute();
		const earlier = await tx
			.selectFrom('withdrawals')
			.selectAll()
			.where('id', '=', id)
			.executeTakeFirst();
		if (earlier) return earlier;

		const email = notice.email.toLowerCase();
		const named = await findNamedOrder(tx, notice);
		if (!named && (await countUnmatched(tx, email)) >= maxUnmatchedPerDay)
			throw new TooManyWithdrawalsError();
		const order = named && (await lockOrder(tx, named.number));
		const received_at = timestamp();
		const withdrawal = await tx
			.insertInto('withdrawals')
			.values({
				id,
				name: notice.name,
				email,
				order_typed: notice.order,
				order_number: order?.number,
				received_at
			})
			.returningAll()
			.executeTakeFirstOrThrow();

		if (order) {
			await tx
				.updateTable('orders')
				.set({ withdrawn_at: received_at })
				.where('number', '=', order.number)
				.execute();
			await recordEvent(tx, order, 'shopper', { kind: 'withdrawn' });
		}
		await acknowledge(tx, withdrawal);
		return withdrawal;
	});
}

/** The withdrawals that the owner has yet to settle, oldest first. */
export function openWithdrawals(db: Database, limit: number): Promise<Withdrawal[]> {
	const open = db.selectFrom('withdrawals').selectAll().where('settled_at', 'is', null);
	return open.orderBy('received_at').limit(limit).execute();
}

export function withdrawalsOf(db: Database, email: string): Promise<Withdrawal[]> {
	return db
		.selectFrom('withdrawals')
		.selectAll()
		.where('email', '=', email)
		.orderBy('received_at')
		.execute();
}

/** The owner closes a withdrawal, and with it any other for the same order. */
export function settleWithdrawal(db: Database, id: string): Promise<void> {
	return db.transaction().execute(async (tx) => {
		const withdrawal = await tx
			.selectFrom('withdrawals')
			.select('order_number')
			.where('id', '=', id)
			.executeTakeFirst();
		if (withdrawal?.order_number) {
			await lockOrder(tx, withdrawal.order_number);
			await settleWithdrawals(tx, withdrawal.order_number);
		} else
			await tx
				.updateTable('withdrawals')
				.set({ settled_at: timestamp() })
				.where('id', '=', id)
				.execute();
	});
}
