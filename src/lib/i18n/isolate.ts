import type { Locale } from './locale.ts';

/** `<bdi dir="ltr">` for plain text: keeps a code in order inside a right-to-left sentence. */
export function isolate(code: string, { dir }: Pick<Locale, 'dir'>): string {
	return dir === 'rtl' ? `\u2066${code}\u2069` : code;
}

/** `<bdi>` for plain text: keeps user input, of any direction, from reordering its sentence. */
export function isolateTyped(text: string): string {
	return `\u2068${text}\u2069`;
}
