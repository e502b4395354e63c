import { expect, test } from 'vitest';
import { sampleShop } from '../../tests/support/sample-shop.ts';
import { addMarket } from '../locales/add-market.ts';
import { marketFacts } from '../locales/market-facts.ts';
import { checkConfig } from './config-findings.ts';
import { checkMarkets } from './market-findings.ts';

async function check(change) {
	const { config } = sampleShop();
	change(config);
	const findings = [...checkConfig(config), ...(await checkMarkets(config))];
	return findings.map(
		({ field, message, warning }) => `${warning ? 'warning' : 'error'} ${field}: ${message}`
	);
}

const island = { postcodes: ['27498'], sale: 'net' };
const slow = { rate: 1, days: [5, 9] };

test.each([
	[
		'a region by its name',
		({ ES }) => (ES.tax.regions = { 'Las Palmas': 0 }),
		/^error markets.ES.tax.regions.Las Palmas: .* Use one of: .*GC \(Las Palmas\)/
	],
	['a region where there are none', ({ DE }) => (DE.tax.regions = { BY: 7 }), /"territories"/],
	['a misspelt key', ({ DE }) => (DE.territorries = {}), /^error markets.DE: .*territorries/],
	['a component of 700%', ({ CA }) => (CA.tax.regions.BC = { PST: 700 }), /regions.BC/],
	[
		'a pattern for postcodes',
		({ DE }) => (DE.territories = { Helgoland: { ...island, postcodes: ['274*'] } }),
		/capitals and digits/
	],
	[
		'rates for an export',
		({ DE }) => (DE.territories = { Helgoland: { ...island, tax: { percent: 7 } } }),
		/sale: 'taxed'/
	],
	[
		'a territory in a country without postcodes',
		(markets) => (markets.HK = { ...markets.KW, territories: { Lantau: island } }),
		/HK have no postcode/
	],
	['a nameless method', ({ DE }) => (DE.shipping.alternatives = { slow }), /slow: Give it a name/],
	['two standards', ({ DE }) => (DE.shipping.alternatives = { standard: slow }), /another key/]
])('the check fails on %s', async (_, change, finding) => {
	expect(await check(({ markets }) => change(markets))).toEqual([expect.stringMatching(finding)]);
});

test('a guessed tax and exchange rate are reported until their owner confirms them', async () => {
	expect(await check((config) => addMarket(config, 'MX', {}))).toEqual([
		expect.stringMatching(/^warning markets.MX.tax: The tax is a guess/),
		expect.stringMatching(/^warning currencies.MXN.rate: The exchange rate for MX is a guess/)
	]);
	expect(await check((config) => addMarket(config, 'MX', { tax: 16, rate: 18 }))).toEqual([]);
});

test('a country of the built-in table needs no guess, and Bulgaria pays in euros', async () => {
	const { config } = sampleShop();
	expect(addMarket(config, 'BG', {})[0]).toMatch(/20%, included in prices. That is as of 20/);
	expect(config.markets.BG.currency).toBe('EUR');
	expect(await checkMarkets(config)).toEqual([]);
});

test('every country of the built-in table makes a valid market', async () => {
	const findings = await check((config) => {
		for (const code of Object.keys(marketFacts)) addMarket(config, code, {});
	});
	expect(findings.filter((line) => line.startsWith('error'))).toEqual([]);
});
