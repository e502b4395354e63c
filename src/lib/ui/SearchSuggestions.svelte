<!-- @component The list of the search box, and its keys. The focus never leaves the input. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import { on } from 'svelte/events';
	import { afterNavigate } from '$app/navigation';
	import { page } from '$app/state';
	import CardPrice from './CardPrice.svelte';
	import Picture from './Picture.svelte';
	import { SuggestionList } from './suggestions.svelte.ts';
	import Text from './Text.svelte';

	let { input }: { input: HTMLInputElement } = $props();

	const id = 'search-suggestions';
	const list = new SuggestionList();

	function onKey(event: KeyboardEvent): void {
		// While an IME composes, these keys are its own. Safari marks its last Enter with 229 alone.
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
		// The shopper may have typed while this code was on its way.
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

<div hidden={!list.shown} class="suggestions">
	{#if list.shown && !list.options[0]?.card}
		<p class="p-2 text-muted" aria-hidden="true">{list.shown.outcome}</p>
	{/if}
	<!-- A press would otherwise take the focus, and close the list before the click lands. -->
	<div
		{id}
		role="listbox"
		tabindex="-1"
		aria-label={list.shown?.label}
		onmousedown={(event) => event.preventDefault()}
	>
		{#each list.options as { href, name, card }, index (href)}
			<a {href} id="{id}-{index}" role="option" tabindex="-1" aria-selected={index === list.active}>
				{#if card}
					<span class="w-10 shrink-0"><Picture picture={card.picture} sizes="2.5rem" /></span>
					<span class="min-w-0">
						<span class="block leading-snug"><Text of={name} /></span>
						<span class="text-sm text-muted"><CardPrice {card} /></span>
					</span>
				{:else}
					<span class="link">{name.text}</span>
				{/if}
			</a>
		{/each}
	</div>
</div>
<p role="status" class="sr-only">{list.shown?.outcome}</p>
