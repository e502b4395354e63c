// Checks each market's tax rules against its address format, and warns of guessed taxes and
// exchange rates.
import countryToCurrency from 'country-to-currency';
import type { Market } from '../../src/lib/i18n/config-types.ts';
import { configFile, type Config } from '../../src/lib/server/catalog/project/config.ts';
import type { Finding } from '../../src/lib/server/catalog/project/finding.ts';
import { loadPostalData } from '../../src/lib/server/selling/address/rules.ts';

type Problem = Omit<Finding, 'file'>;

function warnOfGuess(field: string, what: string): Problem {
	const message = `${what} is a guess. Check it, then delete "guessed".`;
	return { field, message, warning: true };
}

/** A tax rule that no address can match would be ignored, and the wrong tax would be charged. */
async function checkAddressRules(code: string, market: Market): Promise<Problem[]> {
	const addressFormat = { ...(await loadPostalData(code)), ...market.address };
	const keys = addressFormat.sub_keys?.split('~') ?? [];
	const names = addressFormat.sub_lnames?.split('~') ?? addressFormat.sub_names?.split('~');
	const listed = keys.map((key, index) => (names ? `${key} (${names[index]})` : key)).join(', ');
	const advice = listed ? `Use one of: ${listed}.` : 'Its addresses have none: use "territories".';

	const problems = Object.keys(market.tax.regions ?? {})
		.filter((key) => !keys.includes(key))
		.map((key) => ({
			field: `markets.${code}.tax.regions.${key}`,
			message: `"${key}" is not the key of a region of ${code}. ${advice}`
		}));
	if (market.territories && !addressFormat.fmt?.includes('%Z')) {
		const message = `Addresses in ${code} have no postcode. Add %Z to "address.fmt".`;
		problems.push({ field: `markets.${code}.territories`, message });
	}
	return problems;
}

/** Invoices give the tax in the currency that it is declared in, which needs an exchange rate. */
function checkTaxCurrency(code: string, { tax, currency }: Market, known: object): Problem[] {
	const national: Record<string, string> = countryToCurrency;
	const declared = tax.currency ?? national[code] ?? currency;
	if (Object.hasOwn(known, declared) || tax.percent === 0) return [];
	const message = `Invoices cannot give the tax in ${declared}. Add ${declared} to currencies, or set "currency" to the one that you declare this tax in.`;
	return [{ field: `markets.${code}.tax`, message, warning: true }];
}

export async function checkMarkets({ markets, currencies }: Config): Promise<Finding[]> {
	const problems: Problem[] = [];
	for (const [code, market] of Object.entries(markets)) {
		problems.push(...(await checkAddressRules(code, market)));
		problems.push(...checkTaxCurrency(code, market, currencies));
		if (market.tax.guessed) problems.push(warnOfGuess(`markets.${code}.tax`, 'The tax'));
	}
	for (const [code, { guessed }] of Object.entries(currencies)) {
		const using = Object.keys(markets).filter((market) => markets[market]?.currency === code);
		const what = `The exchange rate for ${using.join(', ') || code}`;
		if (guessed) problems.push(warnOfGuess(`currencies.${code}.rate`, what));
	}
	return problems.map((problem) => ({ file: configFile, ...problem }));
}
