// Compares the cookies that the code in src sets with those that the sample privacy pages name.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packCodes, readPack } from '../../cli/packs/pack.ts';

const sources = readdirSync('src', { recursive: true, encoding: 'utf8' })
	.filter((file) => /(?<!\.test)\.(ts|svelte)$/.test(file) && !file.includes('paraglide'))
	.map((file) => readFileSync(`src/${file}`, 'utf8'));

const captures = (texts, pattern) =>
	texts.flatMap((text) => [...text.matchAll(new RegExp(pattern, 'g'))].map((match) => match[1]));

/** The values of a string literal, a constant, or a typed parameter's property (`realm.purpose`). */
function resolveNames(expression, code, allCode) {
	if (expression.startsWith("'")) return [expression.slice(1, -1)];
	const [variable, property] = expression.split('.');
	if (property) {
		const [type] = captures([code], `\\b${variable}: ([A-Z]\\w+)`);
		return captures(allCode, `: ${type} = \\{[^]*?\\b${property}: '([^']+)'`);
	}
	const constant = `const ${variable} = '([^']+)'`;
	const local = captures([code], constant);
	return local.length > 0 ? local : captures(allCode, `export ${constant}`);
}

function listCookies(allCode) {
	const names = allCode.flatMap((code) => {
		if (/document\.cookie\s*=[^=]|\.(set|append|setHeader)\(\s*'set-cookie'/i.test(code))
			throw new Error('Set cookies with cookies.set, so that this test can find their names.');
		return captures([code], 'cookies\\.set\\(\\s*([^,]+),').flatMap((expression) => {
			const found = /^['\w.-]+$/.test(expression) ? resolveNames(expression, code, allCode) : [];
			if (found.length === 0) throw new Error(`The cookie name ${expression} is not a constant.`);
			return found;
		});
	});
	return [...new Set(names)].sort();
}

const folder = 'content/pages/privacy';
const pages = [
	...readdirSync(folder)
		.filter((file) => file.endsWith('.md'))
		.map((file) => [`${folder}/${file}`, readFileSync(`${folder}/${file}`, 'utf8')]),
	...packCodes().map((code) => [`the pack of ${code}`, readPack(code).pages.privacy.body])
];

test.each(pages)('%s names every cookie that the shop sets, and no other', (_, text) => {
	expect(captures([text], '`([^`]+)`').sort()).toEqual(listCookies(sources));
});

test('a new cookie is found, and one whose name cannot be read is an error', () => {
	const added = "const name = 'seen'; cookies.set(name, '1'); event.cookies.set('ab', '1');";
	expect(listCookies([added])).toEqual(['ab', 'seen']);
	expect(() => listCookies(["cookies.set(pick(), '1')"])).toThrow('not a constant');
	expect(() => listCookies(["document.cookie = 'a=1'"])).toThrow('cookies.set');
});
