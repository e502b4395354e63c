// Sign-in links and sessions in the database. The `meridian` command uses this file too, so whatever
// needs SvelteKit or messages is in sign-in.ts.
import { createHash, randomBytes } from 'node:crypto';
import { settings } from '#lib/runtime/settings.ts';
import { timestamp, type Database } from '../database/tables.ts';

/** A part of the site that people sign in to. A token of one realm is not valid in another. */
export interface AuthRealm {
	/** Stored with the realm's links and sessions, and the name of its cookie. */
	purpose: string;
	/** Where the browser sends the cookie, below the base path. */
	cookiePath: `/${string}`;
	sessionDays: number;
	/** Whether this e-mail address has access. Every request checks it, so access ends at once. */
	admits(email: string): boolean;
}

/** The e-mail address of whoever signs in with `meridian admin`: they have the server, and need none. */
export const commandLineUser = '';

export const staffRealm: AuthRealm = {
	purpose: 'staff',
	cookiePath: '/admin',
	sessionDays: 14,
	admits: (email) =>
		email === commandLineUser || settings().ADMIN_EMAILS.map(normalizeEmail).includes(email)
};

export const linkMinutes = 15;

const tokenTables = ['sign_in_links', 'sessions'] as const;
type TokenTable = (typeof tokenTables)[number];

/** The spelling in which an e-mail address is stored and compared. */
export function normalizeEmail(typed: string): string {
	return typed
		.normalize('NFKC')
		.replace(/\p{Default_Ignorable_Code_Point}/gu, '')
		.trim()
		.toLowerCase();
}

const generateToken = (): string => randomBytes(32).toString('base64url');

/** 256 random bits cannot be guessed, so a fast hash without salt is enough. */
const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

async function insertToken(
	tx: Database,
	table: TokenTable,
	row: { purpose: string; email: string; expires_at: string; mail?: string }
): Promise<string> {
	const token = generateToken();
	await tx.deleteFrom(table).where('expires_at', '<=', timestamp()).execute();
	await tx
		.insertInto(table)
		.values({ ...row, hash: hashToken(token) })
		.execute();
	return token;
}

/** The e-mail address of a link or session, if the token is still valid in this realm. */
export async function findTokenEmail(
	db: Database,
	table: TokenTable,
	realm: AuthRealm,
	token: string
): Promise<string | undefined> {
	const row = await db
		.selectFrom(table)
		.select('email')
		.where('hash', '=', hashToken(token))
		.where('purpose', '=', realm.purpose)
		.where('expires_at', '>', timestamp())
		.executeTakeFirst();
	return row && realm.admits(row.email) ? row.email : undefined;
}

/** Returns the token for the link's URL. */
export function createLink(db: Database, { purpose }: AuthRealm, email: string): Promise<string> {
	const row = { purpose, email, expires_at: timestamp(linkMinutes * 60) };
	return db.transaction().execute((tx) => insertToken(tx, 'sign_in_links', row));
}

/**
 * Stores a link for a queued mail, and returns when it expires. Nobody knows its token until the
 * mail is sent, so the queue holds nothing to sign in with.
 */
export async function reserveLink(
	tx: Database,
	{ purpose }: AuthRealm,
	email: string,
	mail: string
): Promise<string> {
	const expires_at = timestamp(linkMinutes * 60);
	await insertToken(tx, 'sign_in_links', { purpose, email, expires_at, mail });
	return expires_at;
}

/** Gives a reserved link a new token. Returns undefined if the link has expired or was revoked. */
export async function issueLinkToken(
	db: Database,
	mail: string
): Promise<{ token: string; expiresAt: string } | undefined> {
	const token = generateToken();
	const link = await db.transaction().execute((tx) =>
		tx
			.updateTable('sign_in_links')
			.set({ hash: hashToken(token) })
			.where('mail', '=', mail)
			.where('expires_at', '>', timestamp())
			.returning('expires_at')
			.executeTakeFirst()
	);
	return link && { token, expiresAt: link.expires_at };
}

export async function countValidLinks(
	db: Database,
	realm: AuthRealm,
	email: string
): Promise<number> {
	const links = await db
		.selectFrom('sign_in_links')
		.select('hash')
		.where('purpose', '=', realm.purpose)
		.where('email', '=', email)
		.where('expires_at', '>', timestamp())
		.execute();
	return links.length;
}

/** Checks a link without using it up, since mail scanners open links too. */
export async function isLinkValid(db: Database, realm: AuthRealm, token: string): Promise<boolean> {
	return (await findTokenEmail(db, 'sign_in_links', realm, token)) !== undefined;
}

/** Exchanges a link for a session's token. Of two requests at once, only one deletes the link. */
export function redeemLink(
	db: Database,
	realm: AuthRealm,
	token: string
): Promise<string | undefined> {
	return db.transaction().execute(async (tx) => {
		const email = await findTokenEmail(tx, 'sign_in_links', realm, token);
		if (email === undefined) return undefined;
		const { numDeletedRows } = await tx
			.deleteFrom('sign_in_links')
			.where('hash', '=', hashToken(token))
			.executeTakeFirstOrThrow();
		if (!numDeletedRows) return undefined;
		const expires_at = timestamp(realm.sessionDays * 86_400);
		return insertToken(tx, 'sessions', { purpose: realm.purpose, email, expires_at });
	});
}

export async function endSession(db: Database, token: string): Promise<void> {
	await db
		.transaction()
		.execute((tx) => tx.deleteFrom('sessions').where('hash', '=', hashToken(token)).execute());
}

/** Ends the sessions and links of one e-mail address, or of everyone. Returns how many sessions. */
export function endSessions(db: Database, { purpose }: AuthRealm, email?: string): Promise<number> {
	return db.transaction().execute(async (tx) => {
		async function deleteTokens(table: TokenTable): Promise<number> {
			let query = tx.deleteFrom(table).where('purpose', '=', purpose);
			if (email !== undefined) query = query.where('email', '=', email);
			return Number((await query.executeTakeFirstOrThrow()).numDeletedRows);
		}
		await deleteTokens('sign_in_links');
		return deleteTokens('sessions');
	});
}

/** Ends the sessions of e-mail addresses that have lost access, so that adding one again revives none. */
export async function endRevokedSessions(db: Database, realm: AuthRealm): Promise<void> {
	for (const table of tokenTables) {
		const rows = await db
			.selectFrom(table)
			.select('email')
			.distinct()
			.where('purpose', '=', realm.purpose)
			.execute();
		for (const { email } of rows) if (!realm.admits(email)) await endSessions(db, realm, email);
	}
}
