// A mail is queued by kind, in the transaction that causes it, and written only when it is sent.
import { log } from '#lib/runtime/log.ts';
import { causeOf } from '../cause.ts';
import { timestamp, type Database, type Tables } from '../database/tables.ts';
import { findOrder } from '../orders/find.ts';
import type { Order } from '../orders/order.ts';

type Queued = Tables['outbox'];

export type MailKind = Queued['kind'];

type Send = (kind: MailKind, order: Order) => Promise<void>;

/** How long a mail belongs to the instance that took it. If that one dies, another takes over. */
const leaseSeconds = 120;
const longestPauseSeconds = 600;

export async function queueMail(tx: Database, number: number, kinds: MailKind[]): Promise<void> {
	await tx
		.insertInto('outbox')
		.values(kinds.map((kind) => ({ order_number: number, kind, attempts: 0, due_at: timestamp() })))
		.execute();
}

/** Puts a mail off, unless another instance has done so since `mail` was read. */
function postpone(
	db: Database,
	mail: Queued,
	changes: Partial<Queued>
): Promise<Queued | undefined> {
	return db.transaction().execute((tx) =>
		tx
			.updateTable('outbox')
			.set(changes)
			.where((row) => row.and(mail))
			.returningAll()
			.executeTakeFirst()
	);
}

async function deliver(db: Database, mail: Queued, send: Send): Promise<void> {
	const { order_number, kind } = mail;
	try {
		await send(kind, (await findOrder(db, 'number', order_number)) as Order);
	} catch (error) {
		const attempts = mail.attempts + 1;
		const pause = isRefusedAddress(error) ? 86_400 : Math.min(2 ** attempts, longestPauseSeconds);
		const facts = { order: order_number, kind, cause: causeOf(error) };
		if (attempts === 1) log().warn(facts, 'A mail was not sent, and will be retried');
		await postpone(db, mail, { attempts, due_at: timestamp(pause) });
		return;
	}
	await db.transaction().execute((tx) =>
		tx
			.deleteFrom('outbox')
			.where((row) => row.and({ order_number, kind }))
			.execute()
	);
}

function isRefusedAddress(error: unknown): boolean {
	const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
	return command === 'RCPT TO' && responseCode >= 500;
}

export async function deliverDueMail(db: Database, send: Send): Promise<void> {
	const due = await db
		.selectFrom('outbox')
		.selectAll()
		.where('due_at', '<=', timestamp())
		.orderBy('due_at')
		.limit(100)
		.execute();
	for (const mail of due) {
		const taken = await postpone(db, mail, { due_at: timestamp(leaseSeconds) });
		if (taken) await deliver(db, taken, send);
	}
}

/** Throws while the mail server is failing. A mail that waits a day has a bad address instead. */
export async function checkOutbox(db: Database): Promise<void> {
	const delayed = await db
		.selectFrom('outbox')
		.select('kind')
		.where('attempts', '>', 0)
		.where('due_at', '<=', timestamp(longestPauseSeconds))
		.executeTakeFirst();
	if (delayed) throw new Error('Mail is waiting to be sent again.');
}
