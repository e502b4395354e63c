import { toAsciiDigits } from '#lib/i18n/digits.ts';

export interface PostcodeRule {
	country: string;
	pattern: string;
	examples: string[];
	/** What may be typed before the postcode, besides the country's code: `FL-`. */
	prefixes: string[];
}

/** Puts a space or hyphen where the example has one, counting from the end. */
function formatLikeExample(example: string, compact: string): string[] {
	const [, separator, tail] = /([ -])(\w+)$/.exec(example) ?? [];
	if (!tail) return [];
	return [compact.slice(0, -tail.length) + separator + compact.slice(-tail.length)];
}

/** Returns the postcode in its official spelling, or undefined if it is not valid in the country. */
export function parsePostcode(typed: string, rule: PostcodeRule): string | undefined {
	const pattern = new RegExp(`^(?:${rule.pattern})$`);
	const upper = toAsciiDigits(typed).toUpperCase();
	// Kana keyboards give a long-vowel mark for the hyphen.
	const compact = upper.replace(/[\s\p{Dash}.ー〒]/gu, '');
	const bare = ['', rule.country, rule.country.charAt(0), ...rule.prefixes]
		.map((prefix) => prefix.replace(/\W/g, ''))
		.filter((prefix) => compact.startsWith(prefix))
		.map((prefix) => compact.slice(prefix.length));

	const spellings = bare.flatMap((code) => [
		...rule.examples.flatMap((example) => formatLikeExample(example, code)),
		code,
		// Latvian postcodes begin with the country, which people at home leave out.
		`${rule.country}-${code}`
	]);
	return [...spellings, upper].find((spelling) => pattern.test(spelling));
}
