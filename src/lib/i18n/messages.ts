import { baseLocale, isLocale, overwriteGetLocale } from '#lib/paraglide/runtime.js';
import type { Locale as MessageLocale } from '#lib/paraglide/runtime.js';
import { currentLocale } from './current.ts';
import type { Locale } from './locale.ts';

/** The options that force a message into a locale: `m.cart_title({}, inLocale(locale))`. */
export function inLocale(locale: Locale): { locale: MessageLocale } {
	return { locale: locale.chain.find(isLocale) ?? baseLocale };
}

/** Makes Paraglide use the current locale for messages that are called without one. */
export function connectMessages(): void {
	overwriteGetLocale(() => inLocale(currentLocale()).locale);
}
