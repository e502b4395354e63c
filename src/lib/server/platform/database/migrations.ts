// Meridian's migrations, which run in the order of their names. Put your shop's own in
// custom-migrations.ts, where an upgrade cannot collide with them.
import type { Migration } from './migrate.ts';
import { firstRelease } from './migrations/0001-first-release.ts';
import { mailQueue } from './migrations/0002-mail-queue.ts';
import { orderHistory } from './migrations/0003-order-history.ts';
import { discounts } from './migrations/0004-discounts.ts';
import { stockHistory } from './migrations/0005-stock-history.ts';
import { invoicesAndWithdrawals } from './migrations/0006-invoices.ts';
import { orderLookups } from './migrations/0007-order-lookups.ts';
import { signIn } from './migrations/0008-sign-in.ts';
import { fillOrderLookups } from './migrations/0009-fill-order-lookups.ts';
import { moveOutbox } from './migrations/0010-move-outbox.ts';
import { queuedSignInMail } from './migrations/0011-queued-sign-in-mail.ts';
import { creditsAndSubscribers } from './migrations/0012-credits-and-subscribers.ts';
import { stockHolds } from './migrations/0013-stock-holds.ts';
import { fillCreditsOfFailedRefunds } from './migrations/0014-credits-of-failed-refunds.ts';

/**
 * Never edit or rename a released migration. Add a new one that only adds, so that the previous
 * release keeps working during a deploy.
 */
export const migrations: Record<string, Migration> = {
	'0001-first-release': { up: firstRelease, skipIfExists: 'counters.value' },
	'0002-mail-queue': { up: mailQueue, skipIfExists: 'mails.writer' },
	'0003-order-history': { up: orderHistory, skipIfExists: 'orders.session_asked_at' },
	'0004-discounts': { up: discounts, skipIfExists: 'discount_uses.used_at' },
	'0005-stock-history': { up: stockHistory, skipIfExists: 'former_stock.figure' },
	'0006-invoices': { up: invoicesAndWithdrawals, skipIfExists: 'withdrawals.order_typed' },
	'0007-order-lookups': { up: orderLookups, skipIfExists: 'orders.search' },
	'0008-sign-in': { up: signIn, skipIfExists: 'sign_in_links.purpose' },
	'0009-fill-order-lookups': { up: fillOrderLookups },
	'0010-move-outbox': { up: moveOutbox },
	'0011-queued-sign-in-mail': { up: queuedSignInMail },
	'0012-credits-and-subscribers': { up: creditsAndSubscribers },
	'0013-stock-holds': { up: stockHolds },
	'0014-credits-of-failed-refunds': { up: fillCreditsOfFailedRefunds }
};
