// Gives a site without a shop its own sample pages, words and config.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { Text } from '../../../src/lib/server/catalog/content/model.ts';
import type { Messages } from '../../../src/lib/server/catalog/messages/message.ts';
import { configFile, languageOf } from '../../../src/lib/server/catalog/project/config.ts';
import type { Shop } from '../../../src/lib/server/catalog/project/read-shop.ts';
import { deleteWhere } from '../../locales/remove-locale.ts';
import { findPackCode, packCodes, readPack, type Pack } from '../../packs/pack.ts';
import { editFile } from '../edit-files.ts';

/** A language's entry in words.yaml. */
interface Words {
	messages: Messages;
	pages: Record<string, Text>;
	post: Text;
}

type SitePack = Pack & { post: Text };

const post = { id: 'first-post', date: '2026-01-15' };

/** Every language pack, with the words about selling replaced or left out. */
function buildSitePacks(shop: Shop, ofDemo: Record<string, Pack>): Record<string, SitePack> {
	const words: Record<string, Words> = parse(
		readFileSync(join(import.meta.dirname, 'words.yaml'), 'utf8')
	);
	const inUse = shop.messages[shop.config.defaultLanguage] ?? {};
	const codes = [...new Set([...Object.keys(ofDemo), ...packCodes()])].sort();
	return Object.fromEntries(
		codes.map((code) => {
			const [pack, own] = [ofDemo[code] ?? readPack(code), words[code]];
			if (!pack || !own) throw new Error(`cli/create/no-shop/words.yaml lacks ${code}.`);
			const messages = { ...pack.messages, ...own.messages };
			deleteWhere<unknown>(messages, (key) => !(key in inUse));
			deleteWhere(pack.paths, (route) => !(route in shop.config.paths));
			const pages = Object.entries(own.pages).map(([id, text]) => {
				const { title, slug } = pack.pages[id] ?? {};
				return [id, { title, ...(slug && { slug }), ...text }];
			});
			return [code, { ...pack, messages, pages: Object.fromEntries(pages), post: own.post }];
		})
	);
}

/**
 * Leaves the sample pages that suit any site, and one post, in each language that has a pack.
 * Returns the packs that the site's own command is to have.
 */
export function useSiteContent(
	before: Shop,
	shop: Shop,
	ofDemo: Record<string, Pack>
): Record<string, Pack> {
	const packs = buildSitePacks(shop, ofDemo);
	const { config, content, contentDir, messages } = shop;
	const ownPacks = Object.keys(config.languages).flatMap((language) => {
		const pack = packs[findPackCode(Object.keys(packs), language) ?? ''];
		return pack ? [{ language, pack }] : [];
	});
	const textsOf = (pick: (pack: SitePack) => Text | undefined): Record<string, Text> =>
		Object.fromEntries(ownPacks.map(({ language, pack }) => [language, { ...pick(pack) }]));

	content.pages = content.pages
		.filter(({ id }) => ownPacks.some(({ pack }) => id in pack.pages))
		.map((page) => ({ ...page, texts: textsOf(({ pages }) => pages[page.id]) }));
	content.journal = [{ ...post, images: [], texts: textsOf((pack) => pack.post) }];
	// Texts are only written for an entry that was there before.
	before.content.journal = [
		...before.content.journal.filter(({ id }) => id !== post.id),
		{ ...post, images: [], texts: {} }
	];
	const folder = join(contentDir, 'journal', post.id);
	mkdirSync(folder, { recursive: true });
	writeFileSync(join(folder, 'post.yaml'), `date: ${post.date}\n`);
	cpSync(join(import.meta.dirname, 'first-post.svg'), join(folder, '1.svg'));

	for (const { language, pack } of ownPacks) {
		const replaced = (key: string): boolean =>
			JSON.stringify(messages[language]?.[key]) !== JSON.stringify(pack.messages[key]);
		for (const [tag, regional] of Object.entries(messages))
			if (tag !== language && languageOf(config, tag) === language) deleteWhere(regional, replaced);
		Object.assign(messages[language] ?? {}, pack.messages);
	}
	config.brand = { name: config.brand.name, email: config.brand.email };
	return packs;
}

/** A market is then just a country, which decides how dates and numbers are written. */
export function removeSellingConfig({ root, config }: Shop): Promise<void> {
	const markets = Object.keys(config.markets).map((code) => `${code}: {}`);
	const anchor = '/** Any language works in any market';
	return editFile(root, configFile, [
		{ remove: ['invoice', 'markets', 'baseCurrency', 'currencies'] },
		'`seller` is shown',
		{ replace: 'is where it sells when', with: 'is its country when' },
		{ replace: 'the shop is served', with: 'the site is served' },
		{
			replace: anchor,
			with: `/** A market is a country. It picks regional words, and how dates and numbers are written. */
export const markets: Markets = { ${markets.join(', ')} };

${anchor}`
		}
	]);
}
