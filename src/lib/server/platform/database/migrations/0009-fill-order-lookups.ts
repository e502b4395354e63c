// Orders of the first release have no values in the lookup columns. This file shares no code with the
// shop, so that later changes to the shop cannot change what the migration does.
import { setImmediate } from 'node:timers/promises';
import { sql, type QueryExecutorProvider } from 'kysely';

interface StoredSnapshot {
	details: { name?: string; email?: string };
	billing?: { details: { name?: string } };
	company?: string;
	totals: { total: number };
	dueOn: string;
}

export async function fillOrderLookups(tx: QueryExecutorProvider): Promise<void> {
	for (;;) {
		const { rows } = await sql<{ number: number; snapshot: string }>`
			select number, snapshot from orders where search is null order by number limit 200`.execute(tx);
		if (rows.length === 0) return;

		for (const { number, snapshot } of rows) {
			const { details, billing, company, totals, dueOn } = JSON.parse(snapshot) as StoredSnapshot;
			const search = [details.name, billing?.details.name, company, details.email]
				.join(' ')
				.normalize('NFKD')
				.replace(/[\p{M}\p{C}]/gu, '')
				.toLowerCase();
			const email = details.email?.toLowerCase() ?? null;
			await sql`update orders
				set search = ${search}, email = ${email}, total = ${totals.total}, due_on = ${dueOn}
				where number = ${number}`.execute(tx);
		}
		// SQLite's queries are synchronous, so without this pages would wait for all orders.
		await setImmediate();
	}
}
