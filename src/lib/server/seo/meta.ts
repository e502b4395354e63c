import type { RequestEvent } from '@sveltejs/kit';
import type { Thing, WithContext } from 'schema-dts';
import { brand } from '#config';
import { formatNumber } from '#lib/i18n/format.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import {
	collectionForRoute,
	findTarget,
	targetHref,
	type Target
} from '#lib/server/catalog/content/urls.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Entry } from '#lib/server/catalog/content/model.ts';
import { m } from '#messages';
import { alternatesOf, indexedLocales, type Alternate } from './alternates.ts';
import { shareImageHref } from './share/card.ts';
import { toScriptText } from './structured-data.ts';
import { summarize } from './summary.ts';

interface TitleAndDescription {
	title: string;
	description: string;
}

interface MetaOptions extends TitleAndDescription {
	/** The part of the query that makes this a page of its own: `?page=2`. */
	query?: string;
	/** The number of a listing's page, for the title. */
	page?: number;
	noindex?: boolean;
	type?: 'website' | 'article' | 'product';
	structuredData?: WithContext<Thing>[];
}

/** What `Head.svelte` shows. */
export interface Meta extends TitleAndDescription {
	canonical: string;
	alternates: Alternate[];
	noindex: boolean;
	type: string;
	image?: string;
	jsonLd?: string;
}

let notFound = (): never => {
	throw new Error('The content has no entry for this page.');
};

/** Sets what `pageMeta` throws if the URL's slug is not in the content. The hooks pass a 404. */
export function provideNotFound(throwNotFound: () => never): void {
	notFound = throwNotFound;
}

/** A page's meta tags. The canonical URL, hreflang and `noindex` follow from the request's URL. */
export function pageMeta(
	{ url, locals }: Pick<RequestEvent, 'url' | 'locals'>,
	options: MetaOptions
): Meta {
	const { locale } = locals;
	const { title, description, query, page, type = 'website', structuredData } = options;
	// SvelteKit does not track `locals`. Reading `url.href` makes SvelteKit run the load again in
	// another locale, where it would otherwise keep the old locale's data.
	const { origin } = new URL(url.href);
	const target = getTarget(locals);
	const noindex = options.noindex || !indexedLocales(target).includes(locale);
	const pageName = page && m.pagination_page({ number: formatNumber(page, locale) });

	return {
		title: [title, pageName, brand.name].filter(Boolean).join(' · '),
		description,
		canonical: targetHref(target, locale, { origin, query }),
		// No other page links to a `noindex` page by hreflang, so its own links would be one-way.
		alternates: noindex ? [] : alternatesOf(target, { origin, query }),
		noindex,
		type,
		image: shareImageHref(target, locale, origin),
		jsonLd: structuredData && toScriptText(structuredData)
	};
}

/** An entry's title and description: those written for search engines, or else the visible ones. */
export function entryMeta(entry: Entry, locale: Locale): TitleAndDescription {
	const title = localizedText(entry, 'title', locale);
	const seoTitle = localizedText(entry, 'seoTitle', locale);
	const seoDescription = localizedText(entry, 'seoDescription', locale);
	// A translated title is better than an SEO title in another language.
	return {
		title: (seoTitle.lang === title.lang && seoTitle.text) || title.text,
		description:
			(seoDescription.lang === title.lang && seoDescription.text) ||
			summarize(entry, locale) ||
			title.text
	};
}

function getTarget({ page, locale }: App.Locals): Target {
	if (!page) throw new Error('This page has no line in `paths`, in shop.config.ts.');
	return collectionForRoute(page.route)
		? (findTarget(getCatalog(), page, locale) ?? notFound())
		: page;
}
