// Sends one e-mail through SMTP or into a file, and tells what kind of failure an error is.
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { SendMailOptions } from 'nodemailer';
import { brand } from '#config';
import { settings } from '#lib/runtime/settings.ts';
import { textBody, type Email } from './email.ts';
import { htmlBody } from './html-body.ts';

const timeouts = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

function toMessage(email: Email, id: string): SendMailOptions {
	return {
		// Mailboxes are objects, so that no name is ever parsed for further recipients.
		from: { name: brand.name, address: brand.email },
		to: email.to,
		replyTo: email.replyTo,
		subject: email.subject,
		messageId: `<${id.replaceAll('-', '.')}@${brand.email.split('@').at(-1)}>`,
		headers: { 'Content-Language': email.locale.tag, 'Auto-Submitted': 'auto-generated' },
		text: textBody(email),
		html: htmlBody(email)
	};
}

/** A password needs TLS, unless the owner has turned that off with one of Nodemailer's options. */
function mustUseTls(smtpUrl: string): boolean {
	const { password, searchParams } = new URL(smtpUrl);
	const isTurnedOff =
		searchParams.get('requireTLS') === 'false' || searchParams.get('ignoreTLS') === 'true';
	return password !== '' && !isTurnedOff;
}

async function sendBySmtp(message: SendMailOptions, url: string): Promise<void> {
	const { createTransport } = await import('nodemailer');
	const requireTLS = mustUseTls(url);
	try {
		await createTransport({ url, requireTLS, ...timeouts }).sendMail(message);
	} catch (error) {
		if (!requireTLS || !(error instanceof Error) || !error.message.includes('STARTTLS'))
			throw error;
		throw new Error(
			`The mail server did not start TLS, so the password was not sent. Use smtps:// in SMTP_URL, or add ?requireTLS=false to send the password unencrypted. ${error.message}`,
			{ cause: error }
		);
	}
}

async function writeToFile(message: SendMailOptions, name: string): Promise<void> {
	const { createTransport } = await import('nodemailer');
	const transport = createTransport({ streamTransport: true, buffer: true, newline: 'windows' });
	const { message: bytes } = await transport.sendMail(message);
	const folder = join(settings().DATA_DIR, 'mail');
	await mkdir(folder, { recursive: true });
	await writeFile(join(folder, `.${name}`), bytes, { flush: true });
	await rename(join(folder, `.${name}`), join(folder, `${name}.eml`));
}

/**
 * Sends through `SMTP_URL`, or else writes `name.eml`, which any mail program opens. `name` and
 * `time` make the Message-ID, by which mail programs drop a mail that arrives twice.
 */
export function sendMail(email: Email, name: string, time: string): Promise<void> {
	const { SMTP_URL } = settings();
	const message = toMessage(email, `${name}.${Date.parse(time)}`);
	return SMTP_URL ? sendBySmtp(message, SMTP_URL) : writeToFile(message, name);
}

/** `recipient-temporary` may pass by itself: a full mailbox, greylisting or a failed DNS lookup. */
export type SendFailure = 'recipient' | 'recipient-temporary' | 'server';

/**
 * Servers report problems of their own, and of the sender, in the response to `RCPT TO` too, and
 * many give no enhanced status code (RFC 3463). The first rule that matches decides.
 */
const recipientRules: [pattern: RegExp, isAboutRecipient: boolean][] = [
	// X.1.7 and X.1.8 are about the sender's address.
	[/^\d{3}[ -]#?\d\.1\.[78]\b|\bsender\b/i, false],
	// HELO and EHLO give the name of the shop's own host.
	[/\b(helo|ehlo)\b/i, false],
	// X.1.X is about an address, and X.2.X about a mailbox.
	[/^\d{3}[ -]#?\d\.[12]\.\d/, true],
	[/(unknown|no such|invalid) (user|recipient|mailbox)|(user|recipient) unknown|greylist/i, true],
	// Microsoft 365 says this of a mailbox that does not exist.
	[/^550[ -]5\.4\.1 .*recipient address rejected/i, true],
	[/relay|rcpthosts|auth|client host|blocked|blacklist|spam|\brate\b|sending|too many/i, false],
	// Postfix (504) and Gmail (555) report a malformed address as a syntax error.
	[/^(504|555)[ -]#?5\.5\.2\b/, true],
	// X.3.X is about the mail system, and X.7.X about its policy.
	[/^\d{3}[ -]#?\d\.[37]\.\d/, false],
	// RFC 5321 gives these codes to a mailbox that is unavailable, full or misspelled.
	[/^(450|501|55[0-36])/, true]
];

export function classifyFailure(error: unknown): SendFailure {
	const { command, response = '' } = Object(error) as { command?: string; response?: string };
	if (command !== 'RCPT TO') return 'server';
	// The response may quote the e-mail address or a help page, whose words must not match a rule.
	const text = response.replace(/\S+@\S+|https?:\S+/g, '');
	const [, isAboutRecipient] = recipientRules.find(([pattern]) => pattern.test(text)) ?? [];
	if (!isAboutRecipient) return 'server';
	return response.startsWith('4') ? 'recipient-temporary' : 'recipient';
}
