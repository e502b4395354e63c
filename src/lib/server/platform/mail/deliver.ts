// Sends the queued mail, with retries. Any number of instances can do so at the same time.
import { brand } from '#config';
import { log } from '#lib/runtime/log.ts';
import { timestamp, type Database, type MailsTable } from '../database/tables.ts';
import { describeError } from '../describe-error.ts';
import type { Email } from './email.ts';
import { dropMail, noTemplate } from './queue.ts';
import { classifyFailure, sendMail, type SendFailure } from './send.ts';

/** By name, the functions that render a queued mail. Returning undefined drops the mail. */
export type MailTemplates = Record<string, (facts: never) => Promise<Email | undefined>>;

/** A mail belongs to the instance that keeps renewing its lease. If that dies, another takes over. */
const leaseSeconds = 10;
const maxMailsPerRun = 100;

function retryDelaySeconds(failure: SendFailure, attempts: number): number {
	if (failure === 'recipient') return 86_400;
	return Math.min(2 ** (attempts + 1), failure === 'server' ? 60 : 3600);
}

/** Returns false if no mail matches, because another instance has changed it first. */
async function updateMail(
	db: Database,
	match: Partial<MailsTable>,
	changes: Partial<MailsTable>
): Promise<boolean> {
	const { numUpdatedRows } = await db.transaction().execute((tx) =>
		tx
			.updateTable('mails')
			.set(changes)
			.where((row) => row.and(match))
			.executeTakeFirstOrThrow()
	);
	return numUpdatedRows > 0;
}

async function deliver(
	db: Database,
	mail: MailsTable,
	templates: MailTemplates
): Promise<SendFailure | undefined> {
	const { name, attempts } = mail;
	const renewLease = (): unknown =>
		updateMail(db, { name, attempts }, { due_at: timestamp(leaseSeconds) }).catch(() => {});
	const renewal = setInterval(renewLease, (leaseSeconds * 1000) / 4);
	let email: Email | undefined;
	try {
		email = await templates[mail.writer]?.(JSON.parse(mail.facts) as never);
		// A mail that expires carries a new link on each attempt, so it must not pass for a duplicate.
		if (email) await sendMail(email, name, mail.expires_at ? timestamp() : mail.queued_at);
		await dropMail(db, name);
		return undefined;
	} catch (error) {
		// The shop's own address is a setting that the owner can correct, so it is retried soon.
		const kind = email?.to.address === brand.email ? 'server' : classifyFailure(error);
		const failure = kind === 'server' ? 'server' : 'address';
		const cause = describeError(error);
		if (failure !== mail.failure)
			log().warn({ mail: name, cause }, 'A mail was not sent, and will be retried');
		const due_at = timestamp(retryDelaySeconds(kind, attempts));
		await updateMail(db, { name, attempts }, { failure, cause, due_at, attempts: attempts + 1 });
		return kind;
	} finally {
		clearInterval(renewal);
	}
}

/** The most urgent mail that is due and waits for no earlier mail of its thread. */
function findNextMail(db: Database, templateNames: string[]): Promise<MailsTable | undefined> {
	return (
		db
			.selectFrom('mails')
			.selectAll()
			.where('due_at', '<=', timestamp())
			.where('writer', 'in', templateNames)
			.where(({ not, exists, selectFrom }) =>
				not(
					exists(
						selectFrom('mails as earlier')
							.select('earlier.name')
							.whereRef('earlier.thread', '=', 'mails.thread')
							.whereRef('earlier.queued_at', '<', 'mails.queued_at')
					)
				)
			)
			.orderBy(({ fn, lit }) => fn.coalesce('priority', lit(0)), 'desc')
			// Of the mails that expire the newest goes first, so that a backlog delays no new request.
			.orderBy(({ fn, val }) => fn.coalesce('expires_at', val('')), 'desc')
			.orderBy('due_at')
			.limit(1)
			.executeTakeFirst()
	);
}

async function dropExpiredMail(db: Database): Promise<void> {
	const now = timestamp();
	// Reading first keeps an idle shop from taking the write lock on every poll.
	const expired = db.selectFrom('mails').select('name').where('expires_at', '<=', now);
	if (!(await expired.limit(1).executeTakeFirst())) return;
	const { numDeletedRows } = await db
		.transaction()
		.execute((tx) =>
			tx.deleteFrom('mails').where('expires_at', '<=', now).executeTakeFirstOrThrow()
		);
	log().warn({ count: Number(numDeletedRows) }, 'Mail expired before it could be sent');
}

/**
 * Sends the due mail of these templates, and mail that needs none. Mail of other templates stays
 * queued, for the background job or the newer release that has them.
 */
export async function deliverDueMail(db: Database, templates: MailTemplates): Promise<void> {
	const all = { ...templates, [noTemplate]: async (email: Email) => email };
	await dropExpiredMail(db);
	// Mails are picked one at a time, so that an urgent one waits for one other mail at most.
	for (let picked = 0; picked < maxMailsPerRun; picked++) {
		const mail = await findNextMail(db, Object.keys(all));
		if (!mail) return;
		const { name, due_at } = mail;
		if (!(await updateMail(db, { name, due_at }, { due_at: timestamp(leaseSeconds) }))) continue;
		// A failing server gets one mail in each run, not the whole backlog.
		if ((await deliver(db, mail, all)) === 'server') return;
	}
}
