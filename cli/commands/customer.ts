import { Command } from 'commander';
import {
	eraseCustomer,
	UnfinishedOrdersError,
	loadPersonalData,
	type PersonalData
} from '../../src/lib/server/selling/customers/personal-data.ts';
import { withDatabase } from '../selling/with-database.ts';

const examples = `
Examples:
  meridian customer export name@example.com > data.json
  meridian customer erase name@example.com`;

/** A mistyped e-mail address must not look like a request that has been met. */
function requireData(data: PersonalData): PersonalData {
	if (data.orders.length + data.withdrawals.length > 0) return data;
	throw new Error(`The shop has no order and no withdrawal from ${data.email}.`);
}

function exportData(email: string): Promise<void> {
	return withDatabase(async (db) => {
		console.log(JSON.stringify(requireData(await loadPersonalData(db, email)), null, 2));
	});
}

function addAdvice(error: unknown): never {
	if (!(error instanceof UnfinishedOrdersError)) throw error;
	throw new Error(
		`${error.message}\nFinish or cancel them first. --force erases now, and their delivery addresses too.`
	);
}

function erase(email: string, options: { force?: boolean }): Promise<void> {
	return withDatabase(async (db) => {
		const { orders, withdrawals } = requireData(
			await eraseCustomer(db, email, options).catch(addAdvice)
		);
		const kept = orders.flatMap(({ invoices }) => invoices.map(({ number }) => number));
		console.log(
			`Erased. Orders made anonymous: ${orders.length}. Withdrawals deleted: ${withdrawals.length}.`
		);
		if (kept.length > 0)
			console.log(`Kept for tax law, with the buyer's name and address: ${kept.join(', ')}.`);
		console.log('Your mailbox, your backups and the payment provider have copies of their own.');
	});
}

export const command = new Command('customer')
	.description("Hand out or erase a customer's personal data.")
	.addHelpText('after', examples);

command
	.command('export <email>')
	.description('Print all that the shop keeps, as JSON.')
	.action(exportData);

command
	.command('erase <email>')
	.description('Erase all but what an invoice must keep. It cannot be undone.')
	.option('--force', 'even if an order is still to be shipped, paid or refunded')
	.action(erase);
