// Moves the first release's unsent mail from `outbox` to `mails`. This file shares no code with the
// shop, so that later changes to the shop cannot change what the migration does.
import { sql, type QueryExecutorProvider } from 'kysely';

interface OutboxRow {
	kind: 'confirmation' | 'copy' | 'shipped' | 'cancelled' | 'refund';
	number: number;
	status: string;
	payment: string;
	placed_at: string;
	paid_at: string | null;
	pending_since: string | null;
	tracking: string | null;
	refunded: number | null;
	dispute: string | null;
}

const isConfirmation = ({ kind }: OutboxRow): boolean => kind === 'confirmation' || kind === 'copy';

/** The outbox stored no state of the order, so a confirmation gets that of a new order. */
function orderState(row: OutboxRow): object {
	const current = {
		status: row.status,
		paidAt: row.paid_at ?? undefined,
		pendingSince: row.pending_since ?? undefined,
		tracking: row.tracking ?? undefined,
		refunded: row.refunded ?? 0,
		dispute: row.dispute ?? undefined
	};
	if (!isConfirmation(row)) return current;
	const paidAt = row.payment === 'card' ? current.paidAt : undefined;
	return { ...current, status: 'open', paidAt, tracking: undefined, refunded: 0 };
}

export async function moveOutbox(tx: QueryExecutorProvider): Promise<void> {
	const now = new Date().toISOString();
	const { rows } = await sql<OutboxRow>`
		select outbox.kind, orders.* from outbox join orders on orders.number = outbox.order_number
	`.execute(tx);

	for (const row of rows) {
		const { number, kind } = row;
		const name = `${number}-${kind}`;
		const thread = `${number}-${kind === 'copy' || kind === 'refund' ? 'shop' : 'shopper'}`;
		const facts = JSON.stringify({ number, kind, state: orderState(row) });
		// The earlier time puts a confirmation before the other mails of its thread.
		const queuedAt = isConfirmation(row) ? row.placed_at : now;
		await sql`insert into mails (name, thread, writer, facts, queued_at, due_at, attempts)
			values (${name}, ${thread}, 'order', ${facts}, ${queuedAt}, ${now}, 0)
			on conflict (name) do nothing`.execute(tx);
		await sql`delete from outbox where order_number = ${number} and kind = ${kind}`.execute(tx);
	}
}
