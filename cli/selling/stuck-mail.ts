import type { Database } from '../../src/lib/server/platform/database/tables.ts';
import { dropMail, retryMail, listStuckMail } from '../../src/lib/server/platform/mail/queue.ts';
import { formatMinute } from '../../src/lib/server/selling/orders/csv.ts';
import { formatColumns } from '../output.ts';

export async function manageStuckMail(
	db: Database,
	{ retry, drop }: { retry?: boolean; drop?: string }
): Promise<string> {
	if (drop !== undefined && !(await dropMail(db, drop))) {
		throw new Error(`No mail named ${drop} is waiting. "meridian orders mail" lists them.`);
	}
	if (retry) {
		await retryMail(db);
		return 'The running shop tries it again now.';
	}
	if (drop) return `${drop} will not be sent.`;

	const rows = (await listStuckMail(db, 1000)).map(({ name, queuedAt, attempts, cause }) => [
		name,
		formatMinute(queuedAt),
		String(attempts),
		cause ?? 'Not tried: an earlier mail is stuck, or the shop is not running.'
	]);
	const headings = ['Mail', 'Queued (UTC)', 'Tries', 'Cause'];
	return rows.length > 0 ? formatColumns([headings, ...rows]) : 'No mail is stuck.';
}
