// An order's credited amount defaults to its refunded amount. The two differ if a refund failed after
// it had been made, since its credit note stands.
import { sql, type QueryExecutorProvider } from 'kysely';

export async function fillCreditsOfFailedRefunds(tx: QueryExecutorProvider): Promise<void> {
	const { rows } = await sql<{ order_number: number; document: string }>`
		select order_number, document from invoices where position > 1
		and order_number in (select order_number from refunds where status = 'failed')`.execute(tx);

	const credited = new Map<number, number>();
	for (const { order_number, document } of rows) {
		const { amount } = JSON.parse(document) as { amount: number };
		credited.set(order_number, (credited.get(order_number) ?? 0) + amount);
	}
	for (const [number, amount] of credited) {
		await sql`update orders set credited = ${amount} where number = ${number}`.execute(tx);
	}
}
