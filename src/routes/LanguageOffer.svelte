<!--
@component
Offers the page in the visitor's language. The offer depends on the visitor, so it cannot be part of
a cached page: the browser adds it to an area that the header keeps free.
-->
<script lang="ts">
	import { currentLocale } from '#lib/i18n/current.ts';
	import type { Locale } from '#lib/i18n/locale.ts';
	import { inLocale } from '#lib/i18n/messages.ts';
	import { localeToOffer } from '#lib/i18n/offer.ts';
	import Icon from '#lib/ui/Icon.svelte';
	import { m } from '#messages';
	import LocaleForm from './LocaleForm.svelte';

	const key = 'language-offer-dismissed';
	let offered: Locale | undefined = $state.raw();

	const current = $derived(currentLocale());
	$effect(() => void updateOffer(current));

	async function updateOffer(page: Locale): Promise<void> {
		offered = undefined;
		const locale = localeToOffer(page, document.cookie, navigator.languages);
		if (!locale || withStorage((storage) => storage.getItem(key) !== null)) return;

		// The offer may be in a script whose font is not loaded, and `font-display: optional` skips a
		// late font.
		const text = m.offer_text({}, inLocale(locale)) + m.offer_accept({}, inLocale(locale));
		const font = `1em ${getComputedStyle(document.body).fontFamily}`;
		await document.fonts.load(font, text).catch(() => {});
		if (page === current) offered = locale;
	}

	/** A browser that blocks site data throws on any use of its storage. */
	function withStorage<T>(use: (storage: Storage) => T): T | undefined {
		try {
			return use(localStorage);
		} catch {
			return undefined;
		}
	}

	function dismiss(): void {
		offered = undefined;
		withStorage((storage) => storage.setItem(key, ''));
	}
</script>

{#if offered}
	{@const inOffered = inLocale(offered)}
	<aside
		lang={offered.tag}
		aria-label={m.offer_text({}, inOffered)}
		class="masthead-offer"
		data-language-offer
	>
		<p dir={offered.dir} class="text-muted @max-lg:hidden">{m.offer_text({}, inOffered)}</p>
		<LocaleForm class="flex h-10 rounded-full bg-surface">
			<button name="locale" value={offered.tag} class="ps-4 font-medium hover:text-accent">
				<span dir={offered.dir}>{m.offer_accept({}, inOffered)}</span>
			</button>
			<button
				type="button"
				class="grid w-10 shrink-0 place-items-center text-muted hover:text-accent"
				aria-label={m.offer_dismiss({}, inOffered)}
				onclick={dismiss}
			>
				<Icon name="close" />
			</button>
		</LocaleForm>
	</aside>
{/if}
