import type { Locale } from './locale.ts';

let provider: (() => Locale) | undefined;

/**
 * Sets where the current locale comes from: the request on the server, the URL in a browser. The
 * locale is looked up on every use and never stored, so concurrent requests cannot share one.
 */
export function provideLocale(next: () => Locale): void {
	provider = next;
}

export function currentLocale(): Locale {
	if (!provider) throw new Error('There is no current locale outside a page: pass one.');
	return provider();
}
