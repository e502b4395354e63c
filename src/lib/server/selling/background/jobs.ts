// The shop's background jobs, and what they report to /healthz. They poll the database, which is how
// one instance learns of the sales of another and of changes made with the command.
import { bridge } from '#lib/runtime/bridge.ts';
import { log } from '#lib/runtime/log.ts';
import { withTimeout } from '#lib/runtime/timeout.ts';
import { catalogIfLoaded } from '#lib/server/catalog/content/index.ts';
import { startBackgroundJob, type BackgroundJob } from '#lib/server/platform/background-job.ts';
import { closeDatabase, database } from '#lib/server/platform/database/open.ts';
import { timestamp, type Database } from '#lib/server/platform/database/tables.ts';
import { countStuckMail } from '#lib/server/platform/mail/queue.ts';
import { renderNewDocuments } from '../invoices/present.ts';
import { sendDueMail } from '../mail/order-emails.ts';
import { countOrders } from '../orders/list.ts';
import type { Order } from '../orders/order.ts';
import { deleteSettledHolds } from '../orders/place.ts';
import { abandonUnstartedOrders, sendPaymentReminders } from '../orders/status.ts';
import {
	countFailedDeliveries,
	deliverEvents,
	subscribers
} from '../orders/subscribers/delivery.ts';
import { countUnconfirmedRefunds, finishRefunds } from '../payments/refund.ts';
import {
	countRefusedWebhooks,
	enabledProviders,
	pollChanges,
	pollOpenSessions,
	pollPayment
} from '../payments/sync.ts';
import { refreshAvailability } from '../stock/availability.ts';

/** How long a request, the start or the shutdown waits for a job. */
const timeoutMs = 2000;

let running: Record<'stock' | 'mail', BackgroundJob> | undefined;

/** Acts on a change to the orders now, instead of at the next poll. It does not wait for mail. */
export async function runJobsNow(): Promise<void> {
	if (!running) return;
	void running.mail.run();
	await withTimeout(timeoutMs, running.stock.run(), undefined);
}

/** A shopper can be back from paying before the webhook has arrived, and it may never arrive. */
export async function refreshPayment({ number, sessionId }: Order): Promise<void> {
	if (!sessionId) return;
	const polling = pollPayment(await database(), number, timestamp(-4));
	// The page reads the order next, which reports a database that is down.
	await withTimeout(timeoutMs, polling, undefined).catch(() => {});
}

type StuckKind = [count: (db: Database) => number | Promise<number>, whereToLook: string];

const listCommand = 'meridian orders list --status';

const stuckKinds: Record<string, StuckKind> = {
	unsent_mail: [countStuckMail, 'meridian orders mail'],
	undelivered_events: [countFailedDeliveries, 'the warnings above'],
	refused_webhooks: [countRefusedWebhooks, 'the warnings above'],
	overdue_invoices: [(db) => countOrders(db, 'overdue'), `${listCommand} overdue`],
	unconfirmed_payments: [(db) => countOrders(db, 'unconfirmed'), `${listCommand} unconfirmed`],
	unconfirmed_refunds: [countUnconfirmedRefunds, 'the payment provider’s refunds'],
	refunds_due: [(db) => countOrders(db, 'to-refund'), `${listCommand} to-refund`],
	open_disputes: [(db) => countOrders(db, 'disputed'), `${listCommand} disputed`]
};

/** Counts what is stuck for `/healthz` and `/metrics`, and logs when a kind grows or clears. */
async function countStuck(db: Database): Promise<void> {
	for (const [kind, [countKind, see]] of Object.entries(stuckKinds)) {
		const [before, count] = [bridge.stuck.get(kind) ?? 0, await countKind(db)];
		bridge.stuck.set(kind, count);
		if (count > before) log().warn({ kind, count, see }, 'Something is stuck');
		if (count === 0 && before > 0) log().info({ kind }, 'What was stuck has cleared');
	}
}

function startDatabaseJob(
	name: string,
	everyMs: number,
	work: (db: Database) => Promise<void>
): BackgroundJob {
	return startBackgroundJob(name, everyMs, async () => work(await database()));
}

function startPaymentJobs(): BackgroundJob[] {
	if (enabledProviders().length === 0) return [];
	const sessions = startDatabaseJob('Polling open payments', 2000, pollOpenSessions);
	const refunds = startDatabaseJob('Polling refunds and disputes', 60_000, async (db) => {
		await finishRefunds(db);
		for (const provider of enabledProviders()) await pollChanges(db, provider);
	});
	void refunds.run();

	bridge.healthChecks.set('webhooks', async () => {
		if (countRefusedWebhooks() > 0) throw new Error('Webhooks are being refused.');
	});
	bridge.healthChecks.set('payments', async () => {
		const isUnconfirmed =
			bridge.stuck.get('unconfirmed_payments') || bridge.stuck.get('unconfirmed_refunds');
		if (isUnconfirmed || refunds.isFailing())
			throw new Error('The payment provider has not answered.');
	});
	return [sessions, refunds];
}

/** Opens the database and starts the jobs. A database that is down does not stop the start. */
export async function startSelling(): Promise<void> {
	const stock = startBackgroundJob('Reading the stock', 500, async () => {
		const catalog = catalogIfLoaded();
		await (catalog ? refreshAvailability(catalog) : database());
	});
	const mail = startDatabaseJob('Sending mail', 1000, sendDueMail);
	const reminders = startDatabaseJob('Sending payment reminders', 60_000, sendPaymentReminders);
	const stuck = startDatabaseJob('Counting what is stuck', 5000, countStuck);
	const jobs = [
		...[stock, mail, reminders, stuck],
		startDatabaseJob('Rendering new invoices', 2000, renderNewDocuments),
		startDatabaseJob('Cancelling orders whose payment never began', 60_000, (db) =>
			abandonUnstartedOrders(db, timestamp(-600))
		),
		startDatabaseJob('Deleting the holds of settled orders', 60_000, (db) =>
			db.transaction().execute(deleteSettledHolds)
		),
		// Each subscriber has a job of its own, so that a slow one holds up no other.
		...subscribers.map((subscriber) =>
			startDatabaseJob(`Delivering events to ${subscriber.name}`, 1000, (db) =>
				deliverEvents(db, subscriber)
			)
		),
		...startPaymentJobs()
	];
	running = { stock, mail };

	bridge.healthChecks.set('database', async () => {
		await (await database()).selectFrom('counters').select('value').execute();
	});
	bridge.healthChecks.set('mail', async () => {
		const failing = (await database()).selectFrom('mails').where('failure', '=', 'server');
		if (await failing.select('name').executeTakeFirst()) throw new Error('Mail is waiting.');
	});
	bridge.onShutdown.push(async () => {
		await withTimeout(
			timeoutMs,
			Promise.all(jobs.map((job) => job.stop())).then(closeDatabase),
			undefined
		);
	});
	await withTimeout(timeoutMs, stock.run(), undefined);
	void reminders.run();
	void stuck.run();
}
