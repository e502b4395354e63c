import { expect, test } from 'vitest';
import { directionOf } from './direction.ts';

test('every language that Intl formats has the direction of its script', () => {
	const letters = [...'abcdefghijklmnopqrstuvwxyz'];
	const pairs = letters.flatMap((a) => letters.map((b) => a + b));
	const tags = Intl.NumberFormat.supportedLocalesOf([
		...pairs,
		'ckb',
		'arn',
		'fil',
		'az-Arab',
		'ks-Deva',
		'he-IL'
	]);
	const rightToLeft = tags.filter((tag) =>
		['Arab', 'Hebr', 'Thaa'].includes(new Intl.Locale(tag).maximize().script)
	);
	expect(rightToLeft).toContain('ur');
	expect(tags.filter((tag) => directionOf(tag) === 'rtl')).toEqual(rightToLeft);
});
