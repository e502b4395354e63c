// Signing in without a password, for staff and customers: a link is requested, mailed, and exchanged
// for a session cookie. The links and sessions themselves are stored by tokens.ts.
import type { Cookies, RequestEvent } from '@sveltejs/kit';
import { basePath, brand } from '#config';
import { m } from '#messages';
import { formatNumber } from '#lib/i18n/format.ts';
import { nearestLocale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import { bridge } from '#lib/runtime/bridge.ts';
import { log } from '#lib/runtime/log.ts';
import { startBackgroundJob, type BackgroundJob } from '../background-job.ts';
import { database } from '../database/open.ts';
import type { Database } from '../database/tables.ts';
import { describeError } from '../describe-error.ts';
import { isOverLimit } from '../guards/rate-limit.ts';
import { deliverDueMail } from '../mail/deliver.ts';
import type { Email, Mailbox } from '../mail/email.ts';
import { createMailName, queueTemplateMail } from '../mail/queue.ts';
import {
	countValidLinks,
	endSession,
	endSessions,
	findTokenEmail,
	issueLinkToken,
	normalizeEmail,
	redeemLink,
	reserveLink,
	staffRealm,
	type AuthRealm
} from './tokens.ts';

/** A sign-in mail as it is queued. Its `url` has a placeholder where the token will be. */
interface SignInMail {
	name: string;
	to: Mailbox;
	locale: string;
	url: string;
}

const tokenPlaceholder = 'SIGN-IN-TOKEN';

/** Keeps a stranger from filling a mailbox. Its owner can still sign in with any of these links. */
const maxValidLinks = 3;

/** Requests are queued one after another, so that those which arrive together are all counted. */
let queueing: Promise<void> = Promise.resolve();
let mailJob: BackgroundJob | undefined;

function isEmail(text: string): boolean {
	return text.length <= 254 && /^[^\s\p{C}@<>(),;:"\\]+@[^\s\p{C}@<>(),;:"\\]+$/u.test(text);
}

/**
 * Mails a link if the e-mail address has access. The work is done after the response, so that neither
 * the response nor its timing reveals who has access.
 */
export async function requestSignInLink(
	event: RequestEvent,
	realm: AuthRealm,
	typedEmail: string,
	linkUrl: (token: string) => string
): Promise<'asked' | 'invalid' | 'too-many'> {
	const email = normalizeEmail(typedEmail);
	if (!isEmail(email)) return 'invalid';
	if (await isOverLimit(event, 'sign-in')) return 'too-many';

	const mail: SignInMail = {
		name: createMailName('sign-in'),
		to: { name: '', address: email },
		locale: event.locals.locale.id,
		url: linkUrl(tokenPlaceholder)
	};
	queueing = queueing
		.then(() => new Promise(setImmediate))
		.then(() => queueSignInMail(realm, mail))
		.catch((error) => log().error({ cause: describeError(error) }, 'A sign-in link was not sent'));
	return 'asked';
}

/** Staff go first and buyers next, so that a flood of made-up e-mail addresses delays neither. */
async function mailPriority(db: Database, realm: AuthRealm, email: string): Promise<number> {
	if (realm === staffRealm) return 2;
	const orders = db.selectFrom('orders').select('number').where('email', '=', email);
	return (await orders.limit(1).executeTakeFirst()) ? 1 : -1;
}

async function queueSignInMail(realm: AuthRealm, mail: SignInMail): Promise<void> {
	const { name, to } = mail;
	if (!realm.admits(to.address)) return;
	await (await database()).transaction().execute(async (tx) => {
		if ((await countValidLinks(tx, realm, to.address)) >= maxValidLinks) return;
		const expiresAt = await reserveLink(tx, realm, to.address, name);
		const priority = await mailPriority(tx, realm, to.address);
		await queueTemplateMail(tx, { name, writer: 'sign-in', facts: mail, priority, expiresAt });
	});
	void mailJob?.run();
}

async function renderSignInMail(db: Database, mail: SignInMail): Promise<Email | undefined> {
	const link = await issueLinkToken(db, mail.name);
	if (!link) return undefined;

	const locale = nearestLocale(mail.locale);
	const minutesLeft = Math.ceil((Date.parse(link.expiresAt) - Date.now()) / 60_000);
	const minutes = formatNumber(minutesLeft, locale);
	const subject = m.sign_in_mail_subject({ shop: brand.name }, inLocale(locale));
	return {
		to: mail.to,
		locale,
		subject,
		headline: subject,
		sections: [{ paragraphs: [m.sign_in_mail_text({ minutes }, inLocale(locale))] }],
		button: { label: subject, url: mail.url.replace(tokenPlaceholder, link.token) }
	};
}

/** Waits for the requests so far to be queued, and sends the sign-in mail that is due. */
export async function deliverSignInMail(): Promise<void> {
	await queueing;
	const db = await database();
	await deliverDueMail(db, { 'sign-in': (mail: SignInMail) => renderSignInMail(db, mail) });
}

/** Sign-in mail has a job of its own, so that it and the mail about orders never wait for each other. */
export function startSignInMail(): void {
	const job = (mailJob = startBackgroundJob('Sending sign-in mail', 2000, deliverSignInMail));
	bridge.onShutdown.push(async () => {
		await queueing;
		await job.stop();
	});
}

type CookieEvent = Pick<RequestEvent, 'cookies' | 'url'>;

/** `lax`, since people arrive by a link in their mail. `guardForms` refuses other sites' posts. */
export function cookieOptions(
	{ url }: CookieEvent,
	realm: AuthRealm
): Parameters<Cookies['set']>[2] {
	const secure = url.protocol === 'https:';
	return { path: basePath + realm.cookiePath, httpOnly: true, sameSite: 'lax', secure };
}

export async function getSignedInUser(
	event: CookieEvent,
	realm: AuthRealm
): Promise<{ email: string } | undefined> {
	const token = event.cookies.get(realm.purpose);
	if (!token) return undefined;
	const email = await findTokenEmail(await database(), 'sessions', realm, token);
	return email === undefined ? undefined : { email };
}

/** Uses a link up, and returns whether it was valid. Call it from a POST: mail scanners open links. */
export async function signIn(
	event: CookieEvent,
	realm: AuthRealm,
	linkToken: string
): Promise<boolean> {
	const db = await database();
	const token = await redeemLink(db, realm, linkToken);
	if (!token) return false;
	const previous = event.cookies.get(realm.purpose);
	if (previous) await endSession(db, previous);
	const maxAge = realm.sessionDays * 86_400;
	event.cookies.set(realm.purpose, token, { ...cookieOptions(event, realm), maxAge });
	return true;
}

/** Ends this browser's session, or every session of its e-mail address. */
export async function signOut(
	event: CookieEvent,
	realm: AuthRealm,
	{ everywhere = false } = {}
): Promise<void> {
	const db = await database();
	const user = everywhere && (await getSignedInUser(event, realm));
	if (user) await endSessions(db, realm, user.email);
	else await endSession(db, event.cookies.get(realm.purpose) ?? '');
	event.cookies.delete(realm.purpose, cookieOptions(event, realm));
}
