import type { ClientInit } from '@sveltejs/kit';
import { page } from '$app/state';
import { provideLocale } from '#lib/i18n/current.ts';
import { localeNamed } from '#lib/i18n/locale.ts';
import { connectMessages } from '#lib/i18n/messages.ts';
import { setOrigins } from '#lib/i18n/origins.ts';

export const init: ClientInit = () => {
	const html = document.documentElement;
	setOrigins(JSON.parse(decodeURIComponent(html.dataset.origins ?? '')));
	// `page` is reactive, so every message and link follows a navigation to another locale, in the
	// same frame as the data.
	provideLocale(() => localeNamed(page.data.locale ?? html.lang));
	connectMessages();
};
