import { expect, test } from 'vitest';
import { toAsciiDigits } from './digits.ts';

test.each(['arab', 'arabext', 'fullwide', 'deva', 'thai', 'beng'])(
	'%s digits are read',
	(numberingSystem) => {
		const typed = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(
			1234567890
		);
		expect(toAsciiDigits(`\u200f${typed}\u3000`)).toBe('1234567890');
	}
);
