import { Command } from 'commander';
import {
	normalizeCode,
	type Amounts,
	type DiscountCode
} from '../../src/lib/server/selling/discounts/code.ts';
import { parseTerms, type TermsInput } from '../../src/lib/server/selling/discounts/parse-terms.ts';
import { addCode, listCodes, removeCode } from '../../src/lib/server/selling/discounts/store.ts';
import { formatColumns } from '../output.ts';
import { withDatabase } from '../selling/with-database.ts';

const examples = `
Examples:
  meridian discounts add WELCOME --percent 10 --uses 1
  meridian discounts add FIVE --amount EUR=5 --amount USD=6 --minimum EUR=40
  meridian discounts add SPRING --free-shipping --from 2027-03-01 --until 2027-03-31
  meridian discounts list
  meridian discounts remove SPRING

An amount without a currency is in the base currency.`;

function formatAmounts(amounts: Amounts = {}): string {
	return Object.entries(amounts)
		.map(([currency, amount]) => `${currency} ${amount}`)
		.join(' / ');
}

function tableRow(code: DiscountCode): string[] {
	const { percent, amounts, freeShipping, minimum, from = '', until = '', uses, used } = code;
	const gives = [percent && `${percent}%`, formatAmounts(amounts), freeShipping && 'free shipping'];
	const count = uses ? `${used} of ${uses}` : String(used);
	return [gives.filter(Boolean).join(', '), formatAmounts(minimum), from, until, count, code.code];
}

function list(): Promise<void> {
	return withDatabase(async (db) => {
		const rows = (await listCodes(db)).map(tableRow);
		const heading = ['Gives', 'Minimum', 'From', 'Until', 'Used', 'Code'];
		console.log(rows.length > 0 ? formatColumns([heading, ...rows]) : 'There are no codes.');
	});
}

async function add(typed: string, options: TermsInput): Promise<void> {
	const { code, terms } = parseTerms({ ...options, code: typed });
	await withDatabase((db) => addCode(db, code, terms));
	console.log(`${code} is added.`);
}

function remove(typed: string): Promise<void> {
	const code = normalizeCode(typed);
	return withDatabase(async (db) => {
		if (!(await removeCode(db, code))) throw new Error(`There is no code ${code}.`);
		console.log(`${code} is removed.`);
	});
}

const repeated = (value: string, earlier: string = ''): string => `${earlier} ${value}`;

export const command = new Command('discounts')
	.description('Add, list and remove discount codes.')
	.addHelpText('after', examples);

command.command('list', { isDefault: true }).description('List every code.').action(list);

command
	.command('add <code>')
	.description('Add a code. Shoppers may type it in any case.')
	.option('--percent <number>', 'a percentage off the goods')
	.option('--amount <amount>', 'an amount off the goods; repeat it for each currency', repeated)
	.option('--free-shipping', 'no charge for shipping')
	.option('--minimum <amount>', 'the minimum subtotal', repeated)
	.option('--from <day>', 'its first day, as 2027-03-01')
	.option('--until <day>', 'its last day')
	.option('--uses <count>', 'how many orders may use it')
	.action(add);

command.command('remove <code>').description('Remove a code.').action(remove);
