// The mail queue: adding to it, listing what is stuck, and erasing a person's mail. Queue a mail in
// the transaction that causes it, so that neither is stored without the other.
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { SelectQueryBuilder } from 'kysely';
import { settings } from '#lib/runtime/settings.ts';
import { timestamp, type Database, type Tables } from '../database/tables.ts';
import type { Email } from './email.ts';

/** What the column `writer` holds for a finished `Email`. */
export const noTemplate = 'letter';

/** A mail that is rendered only when it is sent. */
export interface TemplateMail {
	/** Unique, and valid as a file name. */
	name: string;
	/** The name of the template, among those given to `deliverDueMail`. */
	writer: string;
	/** The template's input, which is stored as JSON. */
	facts: unknown;
	/** The mails of one thread are sent in the order in which they were queued. */
	thread?: string;
	queuedAt?: string;
	/** Higher is sent first. The default is 0. */
	priority?: number;
	/** When to drop the mail if it is still unsent. */
	expiresAt?: string;
}

/** For code that the `meridian` command runs too, since the command has no messages to render with. */
export async function queueTemplateMail(tx: Database, mail: TemplateMail): Promise<void> {
	const { name, writer, facts, thread = name, queuedAt = timestamp(), priority, expiresAt } = mail;
	const times = { queued_at: queuedAt, due_at: timestamp(), expires_at: expiresAt };
	await tx
		.insertInto('mails')
		.values({ name, writer, thread, priority, facts: JSON.stringify(facts), attempts: 0, ...times })
		.onConflict((conflict) => conflict.column('name').doNothing())
		.execute();
}

export function createMailName(topic: string): string {
	return `${topic}-${Date.now()}-${randomBytes(4).toString('hex')}`;
}

/** Queues a finished e-mail. `topic`, such as `withdrawal`, starts its name in the log and on disk. */
export function queueMail(tx: Database, topic: string, email: Email): Promise<void> {
	const { tag, dir } = email.locale;
	const facts = { ...email, locale: { tag, dir } };
	return queueTemplateMail(tx, { name: createMailName(topic), writer: noTemplate, facts });
}

const slowAfterSeconds = 600;

export interface StuckMail {
	/** An order's mail starts with its number: `1001-confirmation`. */
	name: string;
	queuedAt: string;
	attempts: number;
	/** What the last attempt failed on. Absent if the mail waits for another one, or no shop runs. */
	failure?: 'address' | 'server';
	cause?: string;
}

function selectStuckMail(db: Database): SelectQueryBuilder<Tables, 'mails', object> {
	const slow = timestamp(-slowAfterSeconds);
	return (
		db
			.selectFrom('mails')
			.where((row) => row.or([row('failure', 'is not', null), row('queued_at', '<', slow)]))
			// A sign-in mail to a mistyped address expires by itself, and needs nothing from the owner.
			.where((row) => row.or([row('expires_at', 'is', null), row('failure', '=', 'server')]))
	);
}

/** The mails that have failed or have waited for long, oldest first. */
export async function listStuckMail(db: Database, limit: number = 100): Promise<StuckMail[]> {
	const rows = await selectStuckMail(db).selectAll().orderBy('queued_at').limit(limit).execute();
	return rows.map(({ name, queued_at, attempts, failure, cause }) => ({
		name,
		queuedAt: queued_at,
		attempts,
		failure: failure ?? undefined,
		cause: cause ?? undefined
	}));
}

export async function countStuckMail(db: Database): Promise<number> {
	const counted = selectStuckMail(db).select((row) => row.fn.countAll().as('count'));
	return Number((await counted.executeTakeFirstOrThrow()).count);
}

/** Makes every mail that has failed due now. */
export async function retryMail(db: Database): Promise<void> {
	await db
		.transaction()
		.execute((tx) =>
			tx
				.updateTable('mails')
				.set({ due_at: timestamp() })
				.where('failure', 'is not', null)
				.execute()
		);
}

/** Removes a mail from the queue. Returns false if none has that name. */
export async function dropMail(db: Database, name: string): Promise<boolean> {
	const { numDeletedRows } = await db
		.transaction()
		.execute((tx) => tx.deleteFrom('mails').where('name', '=', name).executeTakeFirstOrThrow());
	return numDeletedRows > 0;
}

function isQueuedFor(email: string, facts: string): boolean {
	const { to, replyTo } = JSON.parse(facts) as Partial<Email>;
	return [to, replyTo].some((mailbox) => mailbox?.address.toLowerCase() === email);
}

async function isFileFor(email: string, file: string): Promise<boolean> {
	const [head = ''] = (await readFile(file, 'utf8')).toLowerCase().split('\r\n\r\n', 1);
	const headers = head.match(/^(to|reply-to):.*(\r\n[ \t].*)*/gm) ?? [];
	return headers.some((header) => header.split(/[\s<>]/).includes(email));
}

/** Deletes queued mail and `.eml` files: those of one e-mail address, and those named with a prefix. */
export async function eraseMail(
	db: Database,
	email: string,
	namePrefixes: string[]
): Promise<void> {
	const hasPrefix = (name: string): boolean =>
		namePrefixes.some((prefix) => name.startsWith(prefix));
	await db.transaction().execute(async (tx) => {
		for (const { name, facts } of await tx
			.selectFrom('mails')
			.select(['name', 'facts'])
			.execute()) {
			if (hasPrefix(name) || isQueuedFor(email, facts))
				await tx.deleteFrom('mails').where('name', '=', name).execute();
		}
	});

	const folder = join(settings().DATA_DIR, 'mail');
	for (const name of existsSync(folder) ? await readdir(folder) : []) {
		const file = join(folder, name);
		if (name.endsWith('.eml') && (hasPrefix(name) || (await isFileFor(email, file))))
			await rm(file);
	}
}
