<!--
@component
The search box's suggestions and their keyboard handling. Focus stays in the input.
-->
<script lang="ts">
	import { onMount } from 'svelte';
	import { on } from 'svelte/events';
	import { afterNavigate } from '$app/navigation';
	import { page } from '$app/state';
	import { href } from '#lib/i18n/href.ts';
	import { m } from '#messages';
	import CardPrice from './CardPrice.svelte';
	import Picture from './Picture.svelte';
	import SearchSummary from './SearchSummary.svelte';
	import { SuggestionList } from './suggestions.svelte.ts';
	import Text from './Text.svelte';

	let { input }: { input: HTMLInputElement } = $props();

	const id = 'search-suggestions';
	const list = new SuggestionList();

	function onKey(event: KeyboardEvent): void {
		// While an IME composes, the keys belong to the IME. Safari marks its last Enter only by code
		// 229.
		if (event.isComposing || event.keyCode === 229) return;
		const active = document.getElementById(`${id}-${list.active}`);

		if (event.key === 'Enter' && active) active.click();
		else if (event.key === 'Escape' && list.shown) list.close();
		else if (event.key === 'ArrowUp' && list.shown) list.move(-1);
		else if (event.key === 'ArrowDown' && list.shown) list.move(1);
		else if (event.key === 'ArrowDown') list.update(input.value);
		else return;
		event.preventDefault();
	}

	onMount(() => {
		// The shopper may have typed while this component was loading.
		if (input.matches(':focus') && input.value !== page.data.query) list.update(input.value);
		const listeners = [
			on(input, 'input', () => list.update(input.value)),
			on(input, 'keydown', onKey),
			on(input, 'blur', list.close)
		];
		return () => listeners.forEach((remove) => remove());
	});

	afterNavigate(({ type }) => type === 'enter' || list.close());

	$effect(() => {
		const active = document.getElementById(`${id}-${list.active}`);
		active?.scrollIntoView({ block: 'nearest' });
		input.setAttribute('aria-controls', id);
		input.setAttribute('aria-expanded', String(!!list.shown));
		input.setAttribute('aria-activedescendant', active?.id ?? '');
	});
</script>

{#snippet summary()}
	{#if list.shown}<SearchSummary {...list.shown} />{/if}
{/snippet}

<div hidden={!list.shown} class="suggestions">
	{#if list.shown?.cards.length === 0}
		<p class="p-2 text-muted" aria-hidden="true">{@render summary()}</p>
	{/if}
	<!-- A press would otherwise take the focus, and close the list before the click lands. -->
	<div
		{id}
		role="listbox"
		tabindex="-1"
		aria-label={m.search_suggestions()}
		onmousedown={(event) => event.preventDefault()}
	>
		{#if list.shown}
			{@const { cards, query } = list.shown}
			{#each cards as card, index (card.id)}
				<a
					href={card.href}
					id="{id}-{index}"
					role="option"
					tabindex="-1"
					aria-selected={index === list.active}
				>
					<span class="w-10 shrink-0"><Picture picture={card.picture} sizes="2.5rem" /></span>
					<span class="min-w-0">
						<span class="block leading-snug"><Text of={card.name} /></span>
						<span class="text-sm text-muted"><CardPrice {card} /></span>
					</span>
				</a>
			{/each}
			<a
				href={cards.length > 0 ? href('/search', { query: { q: query } }) : href('/products')}
				id="{id}-{cards.length}"
				role="option"
				tabindex="-1"
				aria-selected={cards.length === list.active}
			>
				<span class="link">{cards.length > 0 ? m.search_show_all() : m.search_all_products()}</span>
			</a>
		{/if}
	</div>
</div>
<p role="status" class="sr-only">{@render summary()}</p>
