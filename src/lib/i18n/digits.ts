const isDigit = (codePoint: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(codePoint));

/** Unicode keeps every script's digits in runs of ten, from zero. */
function digitValue(digit: string): number {
	const codePoint = digit.codePointAt(0) ?? 0;
	let zero = codePoint;
	while (isDigit(zero - 1)) zero--;
	return (codePoint - zero) % 10;
}

/**
 * Converts a typed number or code to ASCII: `٣` and `３` become `3`, and invisible marks are
 * removed.
 */
export function toAsciiDigits(typed: string): string {
	return typed
		.normalize('NFKC')
		.replace(/\p{Cf}/gu, '')
		.replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)))
		.trim();
}
