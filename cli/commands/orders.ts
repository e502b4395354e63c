import { Command, Option } from 'commander';
import { cleanLine } from '../../src/lib/server/selling/address/details.ts';
import type { Database } from '../../src/lib/server/platform/database/tables.ts';
import { cancelOrder, markShipped } from '../../src/lib/server/selling/orders/status.ts';
import { orderFilters } from '../../src/lib/server/selling/orders/list.ts';
import { refundableAmount, type Order } from '../../src/lib/server/selling/orders/order.ts';
import { markPaidByOwner } from '../../src/lib/server/selling/payments/sync.ts';
import { describeOrder } from '../selling/describe-order.ts';
import { exportOrders, findOrderByNumber, printOrders } from '../selling/read-orders.ts';
import { refund } from '../selling/refund.ts';
import { withDatabase } from '../selling/with-database.ts';
import { manageStuckMail } from '../selling/stuck-mail.ts';

const examples = `
Examples:
  meridian orders list --status to-ship
  meridian orders show 1001
  meridian orders paid 1001
  meridian orders ship 1001 --tracking 00340434161094042557
  meridian orders cancel 1002 1003
  meridian orders refund 1001 --line MUG=1 --shipping --restock
  meridian orders refund 1001 --amount 12.50
  meridian orders export orders.csv

Run it with the shop's own DATA_DIR or DATABASE_URL. The running shop sends the mail.`;

const status = new Option('--status <status>', 'only these orders').choices(orderFilters);
const search = new Option('--search <text>', 'an order number, a name or an e-mail address');

/** Does something to one order, and prints the result. */
function withOrder(
	typed: string,
	act: (db: Database, order: Order) => Promise<string>
): Promise<void> {
	return withDatabase(async (db) => console.log(await act(db, await findOrderByNumber(db, typed))));
}

export const command = new Command('orders')
	.description('List, show and export orders, mark them paid or shipped, cancel and refund them.')
	.addHelpText('after', examples);

command
	.command('list', { isDefault: true })
	.description('List orders, newest first.')
	.addOption(status)
	.addOption(search)
	.option('--limit <count>', 'how many at most', '100')
	.action((options) => withDatabase((db) => printOrders(db, options)));

command
	.command('show <number>')
	.description('Show one order in full, with its history.')
	.action((typed) => withOrder(typed, describeOrder));

command
	.command('export [file]')
	.description('Write orders as CSV, to a file or to standard output.')
	.addOption(status)
	.addOption(search)
	.option('--semicolons', 'for an Excel that writes decimals with a comma')
	.action((file, options) => withDatabase((db) => exportOrders(db, file, options)));

command
	.command('paid <number>')
	.description('Record that the money has arrived.')
	.action((typed) =>
		withOrder(typed, async (db, order) => {
			const isNew = await markPaidByOwner(db, order, 'command');
			return `Order ${order.number} ${isNew ? 'is now' : 'was already'} paid.`;
		})
	);

command
	.command('ship <number>')
	.alias('shipped')
	.description('Mark an order shipped or add its tracking, and mail the shopper.')
	.option('--tracking <text>', 'a tracking number or link, for the mail and the order page')
	.action((typed, { tracking }) =>
		withOrder(typed, async (db, { number, status }) => {
			const isNew = await markShipped(db, number, tracking && cleanLine(tracking), 'command');
			if (!isNew) return `Order ${number} was already shipped.`;
			return `Order ${number} ${status === 'shipped' ? 'has its tracking' : 'is now shipped'}. Its mail is queued.`;
		})
	);

/** An order that was unpaid a moment ago and has been paid since is refused. */
async function cancel(db: Database, order: Order): Promise<string> {
	const { number, paidAt } = order;
	if (!(await cancelOrder(db, number, 'command', { ifUnpaid: !paidAt })))
		return `Order ${number} was already cancelled.`;
	const advice =
		refundableAmount(order) > 0
			? ` It was paid: refund it with "meridian orders refund ${number}".`
			: '';
	return `Order ${number} is now cancelled, and restocked.${advice}`;
}

command
	.command('cancel <numbers...>')
	.alias('cancelled')
	.description('Cancel orders, put their goods back in stock, and mail the shoppers.')
	.action((numbers: string[]) =>
		withDatabase(async (db) => {
			// One order that cannot be cancelled does not keep the others.
			for (const typed of numbers) {
				try {
					console.log(await cancel(db, await findOrderByNumber(db, typed)));
				} catch (error) {
					console.error((error as Error).message);
					process.exitCode = 1;
				}
			}
		})
	);

command
	.command('refund <number>')
	.description(
		'Pay back lines, an amount or all of an order, and mail the shopper. An unpaid invoice is credited.'
	)
	.option(
		'--line <SKU[=quantity]>',
		'this line, or that many of it; repeat for more lines',
		(line, lines: string[] = []) => [...lines, line]
	)
	.option('--shipping', 'the shipping')
	.option('--restock', 'put the refunded lines back in stock')
	.option('--amount <amount>', 'a plain amount, in the order’s currency: 12.50')
	.option('--by-hand', 'only record it, as you send the money yourself')
	.option('--id <id>', 'for scripts: a second run with the same id refunds nothing')
	.action((typed, options) => withOrder(typed, (db, order) => refund(db, order, options)));

command
	.command('mail')
	.description('List the mail that is stuck, and why.')
	.option('--retry', 'try all of it again now')
	.option('--drop <name>', 'give up on one mail')
	.action((options) => withDatabase(async (db) => console.log(await manageStuckMail(db, options))));
