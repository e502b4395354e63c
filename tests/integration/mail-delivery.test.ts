import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { settings } from '#lib/runtime/settings.ts';
import { deliverDueMail } from '#lib/server/platform/mail/deliver.ts';
import { listStuckMail, queueMail, queueTemplateMail } from '#lib/server/platform/mail/queue.ts';
import { databases, minutesPass, orderBook } from '../support/order-book.ts';
import { freePort } from '../support/processes.ts';
import { startSmtp } from '../support/smtp.ts';

settings().LOG_LEVEL = 'silent';

async function useSmtp({ login = '', query = '', ...options } = {}) {
	const port = await freePort();
	const smtp = await startSmtp(port, options);
	onTestFinished(smtp.stop);
	settings().SMTP_URL = `smtp://${login}127.0.0.1:${port}${query}`;
	return smtp;
}

describe.each(databases)('on %s', (kind) => {
	const book = orderBook(kind);
	afterEach(async () => {
		vi.useRealTimers();
		await book.db.deleteFrom('mails').execute();
	});

	async function send(...recipients) {
		for (const address of recipients) {
			const content = { subject: 'Hello', headline: 'Hello', sections: [] };
			await queueMail(book.db, 'test', {
				to: { name: '', address },
				locale: defaultLocale,
				...content
			});
		}
		await deliverDueMail(book.db, {});
		return listStuckMail(book.db);
	}

	test.each([
		'550 Unrouteable address',
		'550 No Such User Here',
		'450 4.1.2 <typo@example.com>: Recipient address rejected: Domain not found',
		'550 5.1.1 <typo@example.com>: Recipient address rejected: User unknown in relay recipient table',
		'550 5.4.1 Recipient address rejected: Access denied',
		'550 5.7.1 No such user',
		'550 <relay.sender@example.com> mailbox unavailable',
		'552 5.2.2 Mailbox full',
		'451 4.7.1 Greylisted, try again later',
		'504 5.5.2 <anna@gmail>: Recipient address rejected: need fully-qualified address',
		'555 5.5.2 Syntax error',
		'501 Bad recipient address syntax'
	])('"%s" is a bad address, and other mail leaves', async (response) => {
		const smtp = await useSmtp();
		smtp.refusals['typo@example.com'] = response;
		expect(await send('typo@example.com', 'ada@example.com')).toMatchObject([
			{ failure: 'address' }
		]);
		expect(smtp.received.map(({ to }) => to)).toEqual([['ada@example.com']]);
	});

	test.each([
		'554 5.7.1 Relay access denied',
		'550 relay not permitted',
		'530 5.7.0 Authentication required',
		'550 Sender verify failed',
		'504 5.5.2 <shop>: Helo command rejected: need fully-qualified hostname',
		'501 5.5.2 <my_shop>: Helo command rejected: Invalid name',
		'504 5.5.2 <shop@localhost>: Sender address rejected: need fully-qualified address',
		'450 4.1.8 <shop@example.com>: Domain not found',
		'554 5.7.1 <ada@example.com>: Recipient address rejected: Access denied',
		'550 Daily sending limit exceeded',
		'452 4.3.1 Insufficient system storage',
		'451 Temporary local problem'
	])('"%s" is a problem of the server', async (response) => {
		(await useSmtp()).refusals['ada@example.com'] = response;
		expect(await send('ada@example.com')).toMatchObject([{ failure: 'server' }]);
	});

	test('a recipient who is refused for now is tried again soon, and an unknown one in a day', async () => {
		const smtp = await useSmtp();
		smtp.refusals = { 'ada@example.com': '452 4.2.2 Over quota', 'bo@example.com': '550 No user' };
		await send('ada@example.com', 'bo@example.com');
		smtp.refusals = {};
		minutesPass(1);
		await send();
		expect(smtp.received.map(({ to }) => to)).toEqual([['ada@example.com']]);
		minutesPass(24 * 60);
		expect(await send()).toEqual([]);
	});

	test('mail of a template that this job lacks stays queued, and is no failure', async () => {
		await queueTemplateMail(book.db, { name: 'newer', writer: 'newer', facts: {} });
		expect(await send()).toEqual([]);
		expect(await book.db.selectFrom('mails').select('name').execute()).toEqual([{ name: 'newer' }]);
	});

	const withoutTls = { login: 'shop:secret@', disabledCommands: ['STARTTLS'] };

	test('a password is not sent to a server without TLS, and the cause is recorded', async () => {
		const smtp = await useSmtp(withoutTls);
		const [{ failure, cause }] = await send('ada@example.com');
		expect([failure, smtp.logins, smtp.received]).toEqual(['server', [], []]);
		expect(cause).toMatch(/password was not sent.*requireTLS=false/);
		expect(cause).not.toContain('secret');
	});

	test.each(['?requireTLS=false', '?ignoreTLS=true'])(
		'the owner can allow that: %s',
		async (query) => {
			const smtp = await useSmtp({ ...withoutTls, query });
			expect(await send('ada@example.com')).toEqual([]);
			expect(smtp.logins).toEqual([{ password: 'secret', secure: false }]);
		}
	);

	test('a password is sent after STARTTLS', async () => {
		// The test server's certificate is self-signed.
		const query = '?tls.rejectUnauthorized=false';
		const smtp = await useSmtp({ login: 'shop:secret@', query, disabledCommands: [] });
		expect(await send('ada@example.com')).toEqual([]);
		expect(smtp.logins).toEqual([{ password: 'secret', secure: true }]);
	});
});
