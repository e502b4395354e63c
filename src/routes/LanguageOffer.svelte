<!--
@component
Offers the page in the visitor's language. So that nothing moves, it floats, and it is set in the
system's font: the page has not loaded ours for another script.
-->
<script lang="ts">
	import type { Locale } from '#lib/i18n/locale.ts';
	import { inLocale } from '#lib/i18n/messages.ts';
	import Icon from '#lib/ui/Icon.svelte';
	import { m } from '#messages';
	import LocaleForm from './LocaleForm.svelte';

	let { locale }: { locale: Locale } = $props();

	const key = 'language-offer-dismissed';
	const words = $derived(inLocale(locale));
	let dismissed = $state(withStorage((storage) => storage.getItem(key) !== null));

	/** A browser that blocks site data throws on any use of its storage. */
	function withStorage<T>(use: (storage: Storage) => T): T | undefined {
		try {
			return use(localStorage);
		} catch {
			return undefined;
		}
	}

	function dismiss(): void {
		dismissed = true;
		withStorage((storage) => storage.setItem(key, ''));
	}
</script>

{#if !dismissed}
	<aside
		lang={locale.tag}
		dir={locale.dir}
		aria-label={m.offer_text({}, words)}
		class="sticky bottom-3 z-10 mx-auto my-3 flex w-fit max-w-[calc(100%-1.5rem)] items-center gap-1 rounded-picture border border-line bg-paper py-2 ps-4 pe-1 font-[sans-serif] text-sm shadow-xl"
		data-language-offer
		data-needs-server
	>
		<LocaleForm class="flex flex-wrap items-center gap-x-4 gap-y-2">
			<p>{m.offer_text({}, words)}</p>
			<button class="button" name="locale" value={locale.tag}>{m.offer_accept({}, words)}</button>
		</LocaleForm>
		<button
			class="grid size-11 shrink-0 place-items-center"
			aria-label={m.offer_dismiss({}, words)}
			onclick={dismiss}
		>
			<Icon name="close" />
		</button>
	</aside>
{/if}
