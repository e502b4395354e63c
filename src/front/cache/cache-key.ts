import type { IncomingMessage } from 'node:http';
import { LRUCache } from 'lru-cache';
import { readLocaleCookie } from '#lib/i18n/locale-cookie.ts';
import { defaultLocale, type Locale } from '#lib/i18n/locale.ts';
import { browserLocale, isNegotiated, preferredLocale } from '#lib/i18n/negotiate.ts';
import type { AppResponse } from '../app-response.ts';
import type { PageUrl } from './page-url.ts';
import { parseVary } from './policy.ts';

/** Identifies one page in the cache. */
export interface CacheKey {
	pageUrl: PageUrl;
	id: string;
	/** The only part of `Accept-Language` that a page which varies by that header gets to see. */
	language?: string;
}

const maxUrlLength = 2048;

/** Makes cache keys, and so decides which requests share a page. */
export class CacheKeys {
	/** The paths whose responses have had `Vary: Accept-Language`. */
	#pathsVaryingByLanguage = new LRUCache<string, true>({ max: 1000 });
	#localeByHeader = new LRUCache<string, Locale>({
		maxSize: 100_000,
		sizeCalculation: (_, header) => header.length + 100,
		memoMethod: (header) => preferredLocale(undefined, header)
	});

	/** The key of a request's page, or `undefined` if the request must bypass the cache. */
	forRequest(pageUrl: PageUrl, { headers }: IncomingMessage): CacheKey | undefined {
		if (pageUrl.pathAndQuery.length > maxUrlLength) return undefined;
		const id = pageUrl.origin + pageUrl.pathAndQuery;
		const languages = headers['accept-language'] ?? '';
		if (isNegotiated(pageUrl)) {
			const locale = readLocaleCookie(headers.cookie) ?? this.#localeByHeader.memo(languages);
			return locale === defaultLocale ? { pageUrl, id } : undefined;
		}
		if (!this.#pathsVaryingByLanguage.has(pageUrl.pathname)) return { pageUrl, id };
		const language = browserLocale(languages);
		return { pageUrl, id: `${id}#${language ?? ''}`, language };
	}

	/** The key to store a response under, or `undefined` if keys do not cover its `Vary` header. */
	forResponse(
		pageUrl: PageUrl,
		request: IncomingMessage,
		response: AppResponse
	): CacheKey | undefined {
		const supported = isNegotiated(pageUrl) ? ['accept-language', 'cookie'] : ['accept-language'];
		const vary = parseVary(response);
		if (!vary.every((name) => supported.includes(name))) return undefined;
		if (vary.length > 0 && !isNegotiated(pageUrl))
			this.#pathsVaryingByLanguage.set(pageUrl.pathname, true);
		return this.forRequest(pageUrl, request);
	}
}
