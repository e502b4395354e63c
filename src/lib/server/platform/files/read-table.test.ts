import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { readTable } from './read-table.ts';

const folder = scratchFolder();
afterAll(folder.remove);
const file = join(folder.path, 'table.csv');
const options = { headers: [['Name', 'Unit price']], language: 'en' };

function read(bytes, more = {}) {
	writeFileSync(file, bytes);
	return readTable(file, { ...options, ...more });
}
const cells = ({ rows }) => rows.map((row) => [row.get('Name'), row.get('Unit price')]);

const clean = 'Name,Unit price\n"Café, groß",5 €\n"Two\nlines",7\n';

test.each(
	Object.entries({
		'nothing unusual': clean,
		'a byte-order mark': `\uFEFF${clean}`,
		'UTF-16': iconv.encode(clean, 'utf-16le', { addBOM: true }),
		'big-endian UTF-16 without a mark': iconv.encode(clean, 'utf-16be'),
		'windows-1252': iconv.encode(clean, 'windows-1252'),
		CRLF: clean.replaceAll('\n', '\r\n'),
		'CR alone': clean.replaceAll('\n', '\r'),
		'a stray NUL': clean.replace('groß', 'groß\0'),
		semicolons: 'Name;Unit price\nCafé, groß;5 €\n"Two\nlines";7',
		tabs: 'Name\tUnit price\nCafé, groß\t5 €\n"Two\nlines"\t7',
		'a sep= line': `sep=,\n${clean}`,
		'empty rows': `\n,\n${clean.replace('€\n', '€\n\n,\n')},\n\n`,
		'a title': `Our 12" plates; March\n\n${clean}`,
		'another case': clean.replace('Name,Unit price', 'NAME , unit_price'),
		'spaces after commas': 'Name, Unit price\n "Café, groß", "5 €"\n"Two\nlines", 7\n',
		'a repeated header': clean.replace('€\n', '€\nName,Unit price\n')
	})
)('a table reads the same with %s', (_, bytes) => {
	expect(cells(read(bytes))).toEqual([
		['Café, groß', '5 €'],
		['Two\nlines', '7']
	]);
});

test('rows have the numbers that a spreadsheet shows', () => {
	const { rows } = read('sep=;\nTitle\nName;Unit price\n"a\nb";1\n\nc;2');
	expect(rows.map((row) => row.number)).toEqual([3, 5]);
});

test('a code page follows from the language, and the guess is reported', () => {
	const table = read(iconv.encode('Name,Unit price\nマグカップ,1', 'shift_jis'), {
		language: 'ja'
	});
	expect(cells(table)).toEqual([['マグカップ', '1']]);
	expect(table.note).toMatch(/shift_jis.*マグカップ.*--encoding/);
});

test.each([
	['windows-1250', 'Biały kubek'],
	['windows-1256', 'كوب خزفي'],
	['shift_jis', 'マグカップ']
])('%s in an English shop asks for --encoding, which settles it', (encoding, name) => {
	const bytes = iconv.encode(`Name,Unit price\n${name},1`, encoding);
	expect(() => read(bytes)).toThrow(/--encoding/);
	expect(cells(read(bytes, { encoding }))).toEqual([[name, '1']]);
});

test('a row with more cells than the header is marked', () => {
	const { rows } = read('Name,Unit price\nMug,12,50\nCup,3,,');
	expect(rows.map((row) => row.problem)).toEqual([expect.stringMatching(/more cells/), undefined]);
});

test.each([
	['Title,Cost\na,1', /no header row with the columns "Name", "Unit price"/],
	['', /is empty/],
	['Name,Unit price\na,1\n"b,2\nc,3', /row 3: A quote is never closed/],
	['Name,Unit price,name\na,1,b', /two columns named "Name"/],
	['PK\x03\x04', /workbook/]
])('%j is refused with a message that names the cause', (text, cause) => {
	expect(() => cells(read(text))).toThrow(cause);
});

test('a file past the limits is refused', () => {
	expect(() => read(`Name,Unit price\n${'a,1\n'.repeat(200_001)}`)).toThrow(/over 200,000 rows/);
	truncateSync(file, 101 * 1024 * 1024);
	expect(() => readTable(file, options)).toThrow(/over 100 MB/);
});
