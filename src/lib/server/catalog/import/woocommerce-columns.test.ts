import { expect, test } from 'vitest';
import { translateHeader } from './woocommerce-columns.ts';
import { englishColumns, translatedColumns } from './woocommerce-words.ts';

const read = (columns) => translateHeader(columns, new Map());

test.each(Object.entries(translatedColumns))('each spelling in %s finds its column', (_, line) => {
	const columns = line
		.split('|')
		.map((names, index) => (names || englishColumns[index]).split(';'));
	for (const which of [0, -1])
		expect(read(columns.map((names) => names.at(which))).names).toEqual(englishColumns);
});

test('attributes keep their numbers, and SEO fields their keys', () => {
	expect(read(['Nazwa', 'Cena', 'Wartości atrybutu 12', 'Pola: rank_math_title']).names).toEqual([
		'Name',
		'Regular price',
		'Attribute 12 value(s)',
		'Meta: rank_math_title'
	]);
});

/**
 * The header of a full export in a language that has no dictionary. Its columns are named `xa`,
 * `xb`…
 */
function foreign(english) {
	const word = (index) =>
		`x${index.toString(26).replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 26)))}`;
	return english.map(
		(name, index) => `${word(index)}${/ \(..\)| \d|GTIN|URL/.exec(name)?.[0] ?? ''}`
	);
}

const whole = (
	'ID|Type|SKU|GTIN, UPC, EAN, or ISBN|Name|Published|Is featured?|Visibility in catalog|Short description|Description|' +
	'Date sale price starts|Date sale price ends|Tax status|Tax class|In stock?|Stock|Low stock amount|Backorders allowed?|' +
	'Sold individually?|Weight (kg)|Length (cm)|Width (cm)|Height (cm)|Allow customer reviews?|Purchase note|Sale price|' +
	'Regular price|Categories|Tags|Shipping class|Images|Download limit|Download expiry days|Parent|Grouped products|Upsells|' +
	'Cross-sells|External URL|Button text|Position|Brands|Attribute 1 name|Attribute 1 value(s)|Attribute 1 visible|Attribute 1 global'
).split('|');
const without = (pattern) => whole.filter((name) => !pattern.test(name));

test.each([[/^$/], [/GTIN/], [/GTIN|Low/]])(
	'a whole export without %s is read by its order',
	(newer) => {
		const { names, inferredColumns } = read(foreign(without(newer)));
		expect(names.map((name) => englishColumns.indexOf(name))).toEqual(
			without(newer).map((name) => englishColumns.indexOf(name))
		);
		expect(inferredColumns).toHaveLength(englishColumns.length);
	}
);

test('the order is not trusted if columns were left out', () => {
	expect(read(foreign(without(/Published/))).inferredColumns).toEqual([]);
	const shifted = without(/Purchase/).map((name) => (name === 'Sale price' ? 'Ventas' : name));
	expect(read(shifted).inferredColumns).toEqual([]);
});
