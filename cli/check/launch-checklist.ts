import { legalPageIds } from '../../src/lib/server/catalog/content/legal.ts';
import { configFile, type Config } from '../../src/lib/server/catalog/project/config.ts';
import { abbreviateList } from '../../src/lib/server/catalog/project/finding.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { isMissing, listUnits } from '../../src/lib/server/catalog/translations/units.ts';
import { isDemoEntry, uneditedPages } from '../packs/samples.ts';

/** Lists what the owner still has to do before the shop can take a real order, one task a line. */
export function buildLaunchChecklist(shop: Shop, env: NodeJS.ProcessEnv): string[] {
	return [
		...(env.CONTENT_API_URL?.trim() ? [] : contentTasks(shop)),
		...translationTasks(shop),
		...[...configTasks(shop.config)].map((line) => `${configFile}: ${line}`),
		...settingsTasks(env)
	];
}

function* contentTasks(shop: Shop): Generator<string> {
	const { products, journal, pages } = shop.content;
	const isOnSale = ({ available }: { available?: boolean }): boolean => available !== false;
	const variants = products.filter(isOnSale).flatMap(({ variants }) => variants);
	if (!variants.some(isOnSale))
		yield 'content/products: No product is on sale. Add one, or run "npx meridian import FILE".';

	for (const [folder, entries] of Object.entries({ products, journal })) {
		const ids = entries.filter(isDemoEntry).map(({ id }) => id);
		if (ids.length > 0) yield `content/${folder}: The demo is still there: ${abbreviateList(ids)}.`;
	}
	for (const [id, tags] of uneditedPages(shop))
		yield `content/pages/${id}: It is still the sample in ${tags.join(', ')}.`;
	const missing = legalPageIds.filter((id) => !pages.some((page) => page.id === id));
	if (missing.length > 0) yield `content/pages: These are missing: ${missing.join(', ')}.`;
}

function* translationTasks(shop: Shop): Generator<string> {
	const language = shop.config.defaultLanguage;
	const count = listUnits(shop, language).filter(isMissing).length;
	if (count > 0)
		yield `Texts not yet in ${language}: ${count}. Run "npx meridian translations export ${language}".`;
}

function* configTasks({ brand, invoice, markets, currencies }: Config): Generator<string> {
	if (/[@.]example(\.(com|org|net))?$/i.test(brand.email))
		yield `brand.email: ${brand.email} reaches nobody.`;

	const { name = '', address = [], taxNumber = '' } = brand.seller ?? {};
	if (!brand.seller) yield 'brand.seller: Say who sells: a name, an address and a tax number.';
	else if (/Example (Trading|Street|City)|XX0{9}/.test([name, ...address, taxNumber].join()))
		yield 'brand.seller: The name, address or tax number is the sample.';

	const usedCurrencies = Object.values(markets).map(({ currency }) => currency);
	const bankDetails = usedCurrencies.flatMap(
		(code) => invoice.instructionsByCurrency?.[code] ?? invoice.instructions
	);
	if (/Example Bank|DE00 0000|EXAMDEXX|Account 0+$/m.test(bankDetails.join('\n')))
		yield 'invoice: The bank details are the sample, so nobody can pay you.';

	const taxes = Object.keys(markets).filter((code) => markets[code]?.tax.guessed);
	if (taxes.length > 0) yield `markets: The tax is a guess for ${taxes.join(', ')}.`;
	const rates = Object.keys(currencies).filter((code) => currencies[code]?.guessed);
	if (rates.length > 0) yield `currencies: The exchange rate is a guess for ${rates.join(', ')}.`;
}

function* settingsTasks(env: NodeJS.ProcessEnv): Generator<string> {
	if (!env.SMTP_URL?.trim())
		yield 'SMTP_URL: It is not set here. With no mail server, no customer gets a confirmation.';
	if (!env.ORIGIN?.trim()) yield "ORIGIN: It is not set here. Set it to the shop's public URL.";
	if (/^[sr]k_test_/.test(env.STRIPE_SECRET_KEY?.trim() ?? ''))
		yield 'STRIPE_SECRET_KEY: It is a test key, which charges no card.';
}
