import { Command } from 'commander';
import { summarizeUntranslated } from '../../src/lib/server/catalog/translations/units.ts';
import { createShop, requireEmpty } from '../create/create-shop.ts';
import { askQuestions, type Flags } from '../create/questions.ts';

async function create(folder: string, flags: Flags): Promise<void> {
	requireEmpty(folder);
	const answers = await askQuestions(folder, flags);
	console.log(`Creating ${answers.name} in ${folder} …`);
	const { shop, review } = await createShop(folder, answers);

	const { listedLocales, languages, baseCurrency } = shop.config;
	const drafts = Object.keys(languages).filter((code) => languages[code]?.draft);
	const { defaultLanguage: home } = shop.config;
	const left = summarizeUntranslated(shop, home);
	const toDo = [
		...review,
		...(left
			? [`Not yet in ${home}: ${left}. Run "npx meridian translations export ${home}".`]
			: []),
		...drafts.map(
			(code) => `${code} is a noindex draft. Run "npx meridian translations export ${code}".`
		),
		answers.shop
			? 'shop.config.ts: the seller, email address, bank details, tax and shipping are examples.'
			: 'shop.config.ts: the email address is an example.',
		'content/pages: the pages are samples, and every translation is model-written.',
		'"npx meridian check" lists what is left.'
	];
	const locales = listedLocales.join(', ');
	console.log(
		answers.shop
			? `It sells in ${locales}, with base prices in ${baseCurrency}.`
			: `It is in ${locales}.`
	);
	console.log(`\nBefore you open:\n${toDo.map((line) => `  ${line}`).join('\n')}`);
	console.log(
		`\nTo see it:\n  cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}\n  npm start`
	);
}

export const command = new Command('create')
	.summary('Make a shop of your own.')
	.description(
		'Make a shop of your own from this template. It asks for whatever the flags leave open.'
	)
	.argument('<folder>', 'a new or empty folder')
	.option('--name <name>', "the shop's name (default: from the folder's)")
	.option('--default-locale <locale>', 'the locale that has no prefix')
	.option('--locales <list...>', 'the other locales (default: none)')
	.option('--demo-products', 'keep the demo products (the default)')
	.option('--no-demo-products', 'leave out the demo: products, posts, pictures and words')
	.option('--reference', 'keep the /reference page (the default)')
	.option('--no-reference', 'leave the /reference page out')
	.option('--no-admin', 'leave the back office out')
	.option('--no-accounts', 'leave customer accounts out')
	.option('--no-shop', 'make a site of pages and posts, with no products, cart or orders')
	.option('-y, --yes', 'ask nothing, and take the defaults')
	.addHelpText(
		'after',
		`
Examples:
  meridian create my-shop
  meridian create laden --name "Der Laden" --default-locale de --locales de-CH,fr --yes
  meridian create my-shop --no-demo-products --no-reference --yes
  meridian create my-site --no-shop --locales de,ja --yes`
	)
	.action(create);
