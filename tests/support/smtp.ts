import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

/**
 * A real mail server that keeps what it receives, and has no user called `unknown`. `refusals` holds
 * a whole response by recipient, and `onMail` runs before a mail is accepted. `options` go to
 * smtp-server.
 */
export async function startSmtp(port, options = {}) {
	const smtp = { received: [], logins: [], relaying: true, refusals: {}, onMail: async () => {} };
	const server = new SMTPServer({
		disabledCommands: ['AUTH', 'STARTTLS'],
		disableReverseLookup: true,
		closeTimeout: 100,
		onAuth({ username, password }, { secure }, done) {
			smtp.logins.push({ password, secure });
			done(null, { user: username });
		},
		onRcptTo({ address }, _, done) {
			const refuse = (response) =>
				done(Object.assign(new Error(response.slice(4)), { responseCode: parseInt(response) }));
			if (!smtp.relaying) refuse('554 5.7.1 Relay access denied');
			else if (smtp.refusals[address]) refuse(smtp.refusals[address]);
			else if (address.startsWith('unknown@')) refuse(`550 5.1.1 No user <${address}>`);
			else done();
		},
		async onData(stream, { envelope }, done) {
			smtp.received.push({
				to: envelope.rcptTo.map(({ address }) => address),
				raw: await text(stream)
			});
			await smtp.onMail();
			done();
		},
		...options
	});
	await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
	return Object.assign(smtp, { stop: () => new Promise((resolve) => server.close(resolve)) });
}
