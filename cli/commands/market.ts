import { Command } from 'commander';
import { configFile } from '../../src/lib/server/catalog/project/config.ts';
import { readShop } from '../../src/lib/server/catalog/project/read-shop.ts';
import {
	addMarket,
	parseMarket,
	type MarketOptions,
	withMarketOptions
} from '../locales/add-market.ts';
import { requireOwnShop } from '../shop/own-shop.ts';
import { planChanges, saveChanges } from '../shop/plan-changes.ts';

async function add(names: string[], options: MarketOptions): Promise<void> {
	const typed = names.flatMap((name) => name.split(/[\s,;]+/)).filter(Boolean);
	const codes = [...new Set((typed.length > 0 ? typed : ['']).map(parseMarket))];
	const before = await readShop();
	const shop = structuredClone(before);
	const known = codes.filter((code) => Object.hasOwn(shop.config.markets, code));
	const added = codes.filter((code) => !known.includes(code));

	if (Object.keys(options).length > 0) {
		if (codes.length > 1)
			throw new Error('The flags describe one country. Add each with a command of its own.');
		if (known.length > 0)
			throw new Error(`The shop sells in ${known} already. Change it in ${configFile}.`);
	}
	const review = added.flatMap((code) => addMarket(shop.config, code, options));
	await saveChanges(await planChanges(before, shop), before);

	if (known.length > 0) console.log(`The shop sells in ${known.join(', ')} already.`);
	if (added.length === 0) return;
	console.log(`Added ${added.join(', ')}, in every language. "npm start" builds and serves it.`);
	console.log(`\nReview in ${configFile} before you deploy:`);
	for (const line of review) console.log(`  ${line}`);
}

export const command = new Command('market')
	.description('Sell to more countries, in the languages that the shop has.')
	.hook('preAction', requireOwnShop);

withMarketOptions(command.command('add'))
	.description('Add countries, with their currency and tax from the kept table.')
	.argument('<countries...>', 'ISO 3166 codes')
	.action(add);

command.addHelpText(
	'afterAll',
	`
Examples:
  npx meridian market add AT NL
  npx meridian market add SE --rate 11.2
  npx meridian market add IS --tax 24`
);
