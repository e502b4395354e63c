import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../tests/support/processes.ts';
import { sampleShop } from '../../tests/support/sample-shop.ts';
import { checkConfig } from './config-findings.ts';
import {
	localizedRoutes,
	pathFindings
} from '../../src/lib/server/catalog/project/path-findings.ts';

const lines = (findings) => [...findings].map(({ field, message }) => `${field}: ${message}`);

test.each([
	[
		'an unknown market',
		(c) => (c.languages.de.market = 'AT'),
		/^languages.de.market: "AT" is not in markets/
	],
	['an unknown currency', (c) => (c.markets.DE.currency = 'DEM'), /^markets.DE.currency: "DEM"/],
	[
		'a listed locale with no market',
		(c) => c.listedLocales.push('de-AT'),
		/^listedLocales.*"de-AT"/
	],
	['an unlisted default', (c) => c.listedLocales.shift(), /Add the default locale, en-US/],
	['UK for GB', (c) => (c.markets.UK = c.markets.GB), /^markets.UK: Use an ISO 3166/],
	['yen with cents', (c) => (c.currencies.JPY.decimals = 2), /gives JPY 0 decimals/],
	[
		'a step below the minor unit',
		(c) => (c.currencies.JPY.roundTo = 0.5),
		/^currencies.JPY.roundTo/
	],
	['a rate of nothing', (c) => (c.currencies.EUR.rate = 0), /^currencies.EUR.rate/],
	['a base path with a last slash', (c) => (c.basePath = '/shop/'), /^basePath/]
])('the check fails on %s', (_, change, finding) => {
	const { config } = sampleShop();
	expect(checkConfig(config)).toEqual([]);
	change(config);
	expect(lines(checkConfig(config))).toEqual([expect.stringMatching(finding)]);
});

function checkPaths(change) {
	const { path, remove } = scratchFolder();
	onTestFinished(remove);
	for (const folder of ['', 'cart', '(catalog)/products/[slug=word]', 'search']) {
		mkdirSync(join(path, localizedRoutes, folder), { recursive: true });
		writeFileSync(join(path, localizedRoutes, folder, '+page.svelte'), '');
	}
	const paths = { '/': {}, '/cart': { de: '/korb' }, '/products/[slug]': {}, '/search': {} };
	change(paths);
	return lines(pathFindings({ ...sampleShop().config, paths }, path));
}

test.each([
	['a page with no line', (p) => delete p['/search'], /search has no line/],
	['a line with no page', (p) => (p['/faq'] = {}), /There is no page in .*faq/],
	[
		'one word for two pages',
		(p) => (p['/search']['de-CH'] = '/Korb'),
		/"\/Korb" is also the path of \/cart in de-CH/
	],
	[
		'a translated param',
		(p) => (p['/products/[slug]'].de = '/produkte/[name]'),
		/needs the same \[parts\]/
	],
	['a space', (p) => (p['/search'].de = '/meine suche'), /only letters, digits and hyphens/],
	["a locale's prefix", (p) => (p['/search'].de = '/fr'), /prefix of a locale/],
	['an unknown language', (p) => (p['/search'].it = '/cerca'), /"it" is not one of the languages/]
])('the check of the path table fails on %s', (_, change, finding) => {
	expect(checkPaths(() => {})).toEqual([]);
	expect(checkPaths(change)).toEqual([expect.stringMatching(finding)]);
});
