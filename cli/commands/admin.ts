import { Command } from 'commander';
import { basePath } from '../../shop.config.ts';
import { settings } from '../../src/lib/runtime/settings.ts';
import {
	normalizeEmail,
	createLink,
	linkMinutes,
	endSessions,
	commandLineUser,
	staffRealm
} from '../../src/lib/server/platform/sign-in/tokens.ts';
import { withDatabase } from '../selling/with-database.ts';

const examples = `
Examples:
  meridian admin
  meridian admin sign-out ada@shop.example
  meridian admin sign-out

Run it with the shop's own settings: DATA_DIR or DATABASE_URL, and ORIGIN or PORT.`;

function printLink(): Promise<void> {
	const { origins, PORT } = settings();
	return withDatabase(async (db) => {
		const token = await createLink(db, staffRealm, commandLineUser);
		// The URL is alone on standard output, so that a script can open it.
		console.error(`This opens the back office once, within ${linkMinutes} minutes:`);
		console.log(`${origins.main ?? `http://localhost:${PORT}`}${basePath}/admin/sign-in/${token}`);
	});
}

function signOut(email: string | undefined): Promise<void> {
	return withDatabase(async (db) => {
		console.log(
			`Sessions ended: ${await endSessions(db, staffRealm, email && normalizeEmail(email))}.`
		);
	});
}

export const command = new Command('admin')
	.description('Print a link that signs you in to the back office, once.')
	.addHelpText('after', examples)
	.action(printLink);

command
	.command('sign-out [email]')
	.description('End the sessions and unused links of one e-mail address, or of all staff.')
	.action(signOut);
