import { Command } from 'commander';
import { parseQuantity } from '../../src/lib/server/selling/cart/contents.ts';
import { indexContent, type Catalog } from '../../src/lib/server/catalog/content/catalog.ts';
import { chooseSource } from '../../src/lib/server/catalog/content/choose-source.ts';
import {
	readCounts,
	setStock,
	listOpeningStock
} from '../../src/lib/server/selling/stock/counts.ts';
import { isOnSale, maxStock } from '../../src/lib/server/selling/stock/levels.ts';
import { formatColumns } from '../output.ts';
import { withDatabase } from '../selling/with-database.ts';

const examples = `
Examples:
  meridian stock list
  meridian stock set SKU 24
  meridian stock accept

A new "stock" figure in a product.yaml also sets what is left. A variant without it never runs out.
To take a product or a variant off sale, give it "available: false".`;

async function readCatalog(): Promise<Catalog> {
	return indexContent(await chooseSource().load());
}

function throwUnknownSku(sku: string): never {
	throw new Error(`No product has the SKU ${sku}. "meridian stock list" shows them.`);
}

async function list(): Promise<void> {
	const catalog = await readCatalog();
	await withDatabase(async (db) => {
		const counts = await readCounts(db, catalog);
		const rows = catalog.products.flatMap((product) =>
			product.variants.map((variant) => {
				const count = counts.get(variant.sku);
				const notes = [
					!isOnSale(product, variant) && 'off sale',
					count?.doubted && `in doubt: the content says ${variant.stock}`
				];
				const left = String(count?.remaining ?? 'unlimited');
				return [variant.sku, left, product.id, notes.filter(Boolean).join(', ')];
			})
		);
		const noteTitle = rows.some((row) => row.at(-1)) ? 'Note' : '';
		console.log(formatColumns([['SKU', 'Left', 'Product', noteTitle], ...rows]));
		if ([...counts.values()].some(({ doubted }) => doubted)) {
			console.log(
				'\nA figure in doubt may be a rollback. If it is a fresh count, run "meridian stock accept".'
			);
		}
	});
}

async function set(sku: string, typed: string): Promise<void> {
	const count = parseQuantity(typed);
	if (count === undefined || count > maxStock) {
		throw new Error(`"${typed}" is not a count. Give a whole number from 0 to ${maxStock}.`);
	}
	const { product, variant } = (await readCatalog()).bySku(sku) ?? throwUnknownSku(sku);
	const { stock } = variant;
	if (stock === undefined) {
		throw new Error(`${sku} never runs out. To count it, add "stock: ${count}" to ${product.id}.`);
	}
	await withDatabase(async (db) => {
		await setStock(db, { sku, stock }, count);
	});
	console.log(`${sku}: ${count} left.`);
}

async function accept(skus: string[]): Promise<void> {
	const catalog = await readCatalog();
	for (const sku of skus) if (!catalog.bySku(sku)) throwUnknownSku(sku);
	await withDatabase(async (db) => {
		const counts = await readCounts(db, catalog);
		const doubted = listOpeningStock(catalog).filter(
			({ sku }) => counts.get(sku)?.doubted && (skus.length === 0 || skus.includes(sku))
		);
		for (const figure of doubted) {
			await setStock(db, figure, figure.stock);
			console.log(`${figure.sku}: ${figure.stock} left.`);
		}
		if (doubted.length === 0) console.log('No figure is in doubt.');
	});
}

export const command = new Command('stock')
	.description('Show and set how many units are left to sell.')
	.addHelpText('after', examples);

command.command('list', { isDefault: true }).description('List every SKU.').action(list);

command
	.command('set <sku> <count>')
	.description('Set what is left to sell, not counting units in open orders.')
	.action(set);

command
	.command('accept [skus...]')
	.description('Take the figures that are in doubt, or those of some SKUs, as fresh counts.')
	.action(accept);
