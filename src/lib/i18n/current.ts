import type { Locale } from './locale.ts';

let provider: (() => Locale) | undefined;

/**
 * Says where the current locale comes from: the request on the server, the URL in a browser. It is
 * asked for on every use and never kept, so concurrent requests cannot see each other's.
 */
export function provideLocale(next: () => Locale): void {
	provider = next;
}

export function currentLocale(): Locale {
	if (!provider) throw new Error('There is no current locale outside a page: pass one.');
	return provider();
}
