import PostalMime from 'postal-mime';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { formatNumber } from '#lib/i18n/format.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { settings } from '#lib/runtime/settings.ts';
import { closeDatabase, database } from '#lib/server/platform/database/open.ts';
import { eraseMail, listStuckMail } from '#lib/server/platform/mail/queue.ts';
import { deliverSignInMail, requestSignInLink } from '#lib/server/platform/sign-in/sign-in.ts';
import { endSessions, isLinkValid, staffRealm } from '#lib/server/platform/sign-in/tokens.ts';
import { say } from '../../e2e/support/words.ts';
import { databases, minutesPass } from '../support/order-book.ts';
import { startPostgres } from '../support/postgres.ts';
import { freePort, scratchFolder } from '../support/processes.ts';
import { startSmtp } from '../support/smtp.ts';

vi.mock('#messages', () => import('../support/plain-messages.ts'));

const realm = { purpose: 'customer', cookiePath: '/', sessionDays: 1, admits: () => true };
let clients = 0;

function request(email, inRealm = realm) {
	const ip = `2001:db8:${++clients}::1`;
	const event = { getClientAddress: () => ip, locals: { locale: defaultLocale } };
	return requestSignInLink(event, inRealm, email, (token) => `https://shop.example/in/${token}`);
}

describe.each(databases)('on %s', (kind) => {
	const folder = scratchFolder();
	let postgres, db, smtp, port;

	beforeAll(async () => {
		postgres = kind === 'PostgreSQL' ? await startPostgres() : undefined;
		port = await freePort();
		Object.assign(settings(), {
			DATA_DIR: folder.path,
			DATABASE_URL: await postgres?.createDatabase(),
			SMTP_URL: `smtp://127.0.0.1:${port}`,
			ADMIN_EMAILS: ['owner@example.com'],
			LOG_LEVEL: 'silent'
		});
		db = await database();
	});
	afterAll(async () => {
		await closeDatabase();
		await postgres?.stop();
		folder.remove();
	});
	beforeEach(async () => void (smtp = await startSmtp(port)));
	afterEach(async () => {
		vi.useRealTimers();
		await smtp.stop();
		for (const table of ['mails', 'sign_in_links']) await db.deleteFrom(table).execute();
	});

	const rows = (table) => db.selectFrom(table).selectAll().execute();
	const recipients = () => smtp.received.flatMap(({ to }) => to);
	async function readMail({ raw }) {
		const { text } = await PostalMime.parse(raw);
		return { text, token: /\/in\/(\S+)/.exec(text)[1] };
	}

	async function requestDuringOutage(email) {
		await smtp.stop();
		await request(email);
		await deliverSignInMail();
		expect(await listStuckMail(db)).toMatchObject([{ failure: 'server' }]);
		smtp = await startSmtp(port);
	}

	test('a mail that met an outage is retried, and says how long its link has left', async () => {
		await requestDuringOutage('ada@example.com');
		minutesPass(5);
		await deliverSignInMail();

		const { text, token } = await readMail(smtp.received[0]);
		const minutes = formatNumber(10, defaultLocale);
		expect(text).toContain(say('sign_in_mail_text', defaultLocale, { minutes }));
		expect(await isLinkValid(db, realm, token)).toBe(true);
		expect([(await rows('sign_in_links')).length, await rows('mails')]).toEqual([1, []]);
	});

	test('the database never holds the token, not even while the mail is being sent', async () => {
		let stored;
		smtp.onMail = async () => {
			stored = JSON.stringify([await rows('mails'), await rows('sign_in_links')]);
		};
		await request('ada@example.com');
		await deliverSignInMail();

		const [, placeholder] = /\/in\/([\w-]+)/.exec(stored);
		expect(await isLinkValid(db, realm, placeholder)).toBe(false);
		expect(stored).not.toContain((await readMail(smtp.received[0])).token);
	});

	test.each([
		['its link has expired', () => minutesPass(15)],
		['the person has signed out everywhere', () => endSessions(db, realm, 'ada@example.com')],
		['the person is erased', () => eraseMail(db, 'ada@example.com', [])]
	])('a waiting mail is dropped once %s', async (_, change) => {
		await requestDuringOutage('ada@example.com');
		await change();
		minutesPass(1);
		await deliverSignInMail();
		expect([smtp.received, await rows('mails')]).toEqual([[], []]);
	});

	test('a mistyped e-mail address is not reported as stuck, and its mail expires', async () => {
		await request('unknown@example.com');
		await deliverSignInMail();
		expect(await rows('mails')).toMatchObject([{ failure: 'address' }]);
		expect(await listStuckMail(db)).toEqual([]);
		minutesPass(15);
		await deliverSignInMail();
		expect(await rows('mails')).toEqual([]);
	});

	test('a fourth request sends nothing, and the three links stay valid', async () => {
		for (let count = 0; count < 4; count++) expect(await request('ada@example.com')).toBe('asked');
		await deliverSignInMail();
		const isValid = async (mail) => isLinkValid(db, realm, (await readMail(mail)).token);
		expect(await Promise.all(smtp.received.map(isValid))).toEqual([true, true, true]);
	});

	test('staff and buyers go before a flood of other requests, and so does a later request', async () => {
		const keys = { number: 1, token: 't', attempt: 'a', status: 'open', payment: 'none' };
		const order = { ...keys, placed_at: '', snapshot: '{}', email: 'buyer@example.com' };
		await db.insertInto('orders').values(order).execute();
		await request('buyer@example.com');
		await request('owner@example.com', staffRealm);
		for (let count = 0; count < 10; count++) await request(`flood${count}@example.com`);

		smtp.onMail = async () => {
			if (smtp.received.length !== 4) return;
			minutesPass(1 / 60);
			await request('newcomer@example.com');
			await vi.waitUntil(
				async () => JSON.stringify(await rows('mails')).includes('newcomer'),
				30_000
			);
		};
		await deliverSignInMail();
		expect(recipients().slice(0, 2)).toEqual(['owner@example.com', 'buyer@example.com']);
		expect([recipients()[4], recipients().length]).toEqual(['newcomer@example.com', 13]);
	});
});
