import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { slugPattern } from '#lib/server/catalog/content/schema.ts';
import { validateForm } from '#lib/server/catalog/messages/validate.ts';
import { listForms, isStaffMessage } from '#lib/server/catalog/messages/message.ts';
import { missingForms } from '#lib/server/catalog/messages/plurals.ts';
import { validatePath } from '#lib/server/catalog/project/path-findings.ts';
import { readShop } from '#lib/server/catalog/project/read-shop.ts';
import { demoPacks } from '../../cli/create/demo.ts';
import known from '../../cli/packs/demo-fingerprints.json' with { type: 'json' };
import { packCodes, readPack } from '../../cli/packs/pack.ts';
import { fingerprintText } from '../../cli/packs/samples.ts';
import { formatJson } from '../../cli/shop/format.ts';

const shop = await readShop();
const demoLanguagePacks = demoPacks(shop);
const english = demoLanguagePacks.en;
const packs = {
	...demoLanguagePacks,
	...Object.fromEntries(packCodes().map((c) => [c, readPack(c)]))
};

const shopperKeys = (messages) => Object.keys(messages).filter((key) => !isStaffMessage(key));
const listPlaceholdersAndLinks = (text = '') =>
	[...new Set(text.match(/\{\{\w+\}\}|\]\([^)]*\)/g))].sort();

test('thirteen languages have a pack, which says that a model wrote it', () => {
	expect(packCodes().sort().join(' ')).toBe('cs da he it ko nb nl pt sv tr uk zh-Hans zh-Hant');
	for (const code of packCodes())
		expect(readFileSync(`cli/packs/${code}/site.yaml`, 'utf8'), code).toMatch(/^# Model-written/);
});

describe.each(Object.entries(packs))('the pack of %s', (code, { messages, paths, pages }) => {
	test('has every message of today that a shopper sees, and no other', () => {
		expect(shopperKeys(messages).sort()).toEqual(shopperKeys(english.messages).sort());
	});

	test('keeps the placeholders and markup, and has the plural forms of CLDR', () => {
		const problems = shopperKeys(messages).flatMap((key) => {
			const [message, source] = [messages[key], english.messages[key] ?? ''];
			const formProblems = listForms(message).flatMap((form) =>
				form.text.trim() ? validateForm(form, message, source, code) : 'empty'
			);
			return [...missingForms(message, source, code), ...formProblems].map((problem) => [
				key,
				problem
			]);
		});
		expect(problems).toEqual([]);
	});

	test('has a valid path for every route with words', () => {
		expect(Object.keys(paths).sort()).toEqual(Object.keys(english.paths).sort());
		const table = Object.entries(paths).map(([route, path]) => [route, { [code]: path }]);
		const config = { ...shop.config, paths: Object.fromEntries(table) };
		const problems = Object.entries(paths).map(([route, path]) =>
			validatePath(config, route, code, path)
		);
		expect(problems.filter(Boolean)).toEqual([]);
	});

	test('has every sample page, with its facts and links, at a URL of its own', () => {
		expect(Object.keys(pages).sort()).toEqual(Object.keys(english.pages).sort());
		for (const [id, source] of Object.entries(english.pages)) {
			expect(Object.keys(pages[id]).sort(), id).toEqual(Object.keys(source).sort());
			// A country's law may ask for another notice, but every one names the seller.
			const marks = id === 'legal-notice' ? ['{{seller}}'] : listPlaceholdersAndLinks(source.body);
			expect(listPlaceholdersAndLinks(pages[id].body), id).toEqual(expect.arrayContaining(marks));
		}
		const slugs = Object.values(pages).flatMap(({ slug }) => slug ?? []);
		for (const slug of slugs) expect(slug).toMatch(slugPattern);
		const allPaths = [...slugs.map((slug) => `/${slug}`), ...Object.values(paths)];
		expect(allPaths).toEqual([...new Set(allPaths)]);
	});

	test('does not name the demo', () => {
		expect(JSON.stringify([shopperKeys(messages).map((key) => messages[key]), pages])).not.toMatch(
			/meridian/i
		);
	});
});

test('the check knows the demo’s pages and pictures (after an edit, run this with --update)', async () => {
	const { pages, products, journal } = shop.content;
	const texts = [
		...pages.map(({ texts }) => texts),
		...Object.values(demoLanguagePacks).map((p) => p.pages)
	];
	const fingerprints = {
		// Earlier fingerprints stay, because a shop that upgrades may still have the earlier samples.
		pages: [...new Set([...known.pages, ...texts.flatMap(Object.values).map(fingerprintText)])],
		pictures: [...products, ...journal].map(({ images }) => images[0].hash)
	};
	const file = 'cli/packs/demo-fingerprints.json';
	await expect(await formatJson(file, fingerprints)).toMatchFileSnapshot(`../../${file}`);
});
