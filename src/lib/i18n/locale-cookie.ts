import { findLocale, type Locale } from './locale.ts';

export const localeCookie = 'locale';

const pattern = new RegExp(`(?:^|;)\\s*${localeCookie}=([\\w-]+)`);

/** The locale that the visitor picked, from a `Cookie` header or `document.cookie`. */
export function readLocaleCookie(cookies: string | null | undefined): Locale | undefined {
	return findLocale(pattern.exec(cookies ?? '')?.[1] ?? '');
}
