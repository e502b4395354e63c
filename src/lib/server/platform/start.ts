import { bridge } from '#lib/runtime/bridge.ts';
import { log } from '#lib/runtime/log.ts';
import { database } from './database/open.ts';
import { describeError } from './describe-error.ts';
import { startSignInMail } from './sign-in/sign-in.ts';
import { endRevokedSessions, staffRealm } from './sign-in/tokens.ts';
import { checkStorage } from './storage.ts';

/** Starts the background work that every site needs, whether or not it sells anything. */
export function startPlatform(): void {
	bridge.healthChecks.set('storage', checkStorage);
	startSignInMail();
	// Not awaited: the shop starts without its database, and former staff are refused either way.
	database()
		.then((db) => endRevokedSessions(db, staffRealm))
		.catch((error) =>
			log().warn({ cause: describeError(error) }, 'Old sessions could not be removed')
		);
}
