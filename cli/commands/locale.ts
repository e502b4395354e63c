import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Command } from 'commander';
import { addLocale, resolveNewLocale } from '../locales/add-locale.ts';
import { type MarketOptions, withMarketOptions } from '../locales/add-market.ts';
import { parseLocale, translationTag } from '../../src/lib/server/catalog/project/parse-locale.ts';
import { planFonts } from '../locales/fonts.ts';
import { removeLocale } from '../locales/remove-locale.ts';
import { configFile } from '../../src/lib/server/catalog/project/config.ts';
import { messageFile } from '../../src/lib/server/catalog/project/inlang.ts';
import { readPack } from '../packs/pack.ts';
import { requireOwnShop } from '../shop/own-shop.ts';
import { planChanges, saveChanges } from '../shop/plan-changes.ts';
import { readShop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { summarizeUntranslated } from '../../src/lib/server/catalog/translations/units.ts';

async function add(name: string, options: MarketOptions): Promise<void> {
	const before = await readShop();
	const shop = structuredClone(before);
	const home = parseLocale(shop.config, shop.config.defaultLanguage);
	const locale = resolveNewLocale(shop.config, name, home);
	const review = addLocale(shop, locale, options);
	const changes = await planChanges(before, shop);
	const hasNewFonts = await planFonts(changes, shop.root, Object.keys(shop.config.languages));
	await saveChanges(changes, before);

	const tag = translationTag(shop.config, locale);
	const currency = shop.config.markets[locale.market]?.currency;
	const left = summarizeUntranslated(shop, locale.language);
	console.log(
		`Added ${locale.id} at /${tag.toLowerCase()}, with prices in ${currency}. "npm start" builds and serves it.`
	);
	if (hasNewFonts) console.log('Its fonts are in package.json now, and "npm start" installs them.');
	if (!before.config.languages[locale.language] && readPack(locale.language))
		console.log('Its words come from a model-written pack: have a speaker read them.');
	if (shop.config.languages[locale.language]?.draft) {
		console.log(
			`It is a draft: it shows ${shop.config.defaultLanguage} text and is noindex until it is translated.`
		);
	}
	if (left)
		console.log(
			`\nLeft to translate: ${left}.\n  npx meridian translations export ${locale.language}`
		);
	else
		console.log(
			`\nNothing is left to translate. Words that differ in ${locale.market} go in ${messageFile(shop.inlang, tag)}.`
		);
	if (review.length > 0) {
		console.log(
			`\nShoppers can pick ${locale.market} in any language, so review in ${configFile} before you deploy:`
		);
		for (const line of review) console.log(`  ${line}`);
	}
}

async function remove(name: string): Promise<void> {
	const before = await readShop();
	const shop = structuredClone(before);
	const ids = removeLocale(shop, parseLocale(shop.config, name));
	const changes = await planChanges(before, shop);
	await planFonts(changes, shop.root, Object.keys(shop.config.languages));

	// Translations are someone's work, and may not have been committed.
	const backup = join(shop.root, 'data/removed', `${ids[0]}-${Date.now()}`);
	for (const { path } of changes.changes.filter(({ kind }) => kind !== 'create')) {
		const inside = path.startsWith(shop.contentDir)
			? join('content', relative(shop.contentDir, path))
			: relative(shop.root, path);
		changes.write(join(backup, inside), readFileSync(path));
	}
	await saveChanges(changes, before);
	console.log(
		`Removed ${ids.join(', ')}. The files as they were are in ${relative(process.cwd(), backup)}.`
	);
}

export const command = new Command('locale')
	.description('Add or remove a language, or a language in a country.')
	.hook('preAction', requireOwnShop);

withMarketOptions(command.command('add'))
	.description('Add a locale, with whatever it needs: language, market, currency, words and fonts.')
	.argument('<locale>', 'a language, or a language and a country')
	.action(add);

command
	.command('remove')
	.description('Remove a locale, or a language with all its locales, and what only they used.')
	.argument('<locale>', 'as for add')
	.action(remove);

command.addHelpText(
	'afterAll',
	`
Examples:
  npx meridian locale add sv
  npx meridian locale add he --rate 3.6 --tax 18
  npx meridian locale add en-AE
  npx meridian locale remove sv`
);
