<!--
@component
The search form. The suggestions' code loads on first use, to keep every page small.
-->
<script lang="ts">
	import type { Component } from 'svelte';
	import { page } from '$app/state';
	import { href } from '#lib/i18n/href.ts';
	import { m } from '#messages';
	import Icon from './Icon.svelte';

	let input: HTMLInputElement | undefined = $state();
	let Suggestions: Component<{ input: HTMLInputElement }> | undefined = $state();

	// The input is a combobox only with JavaScript, and a screen reader must know before it gets
	// focus.
	$effect(() => {
		input?.setAttribute('role', 'combobox');
		input?.setAttribute('aria-autocomplete', 'list');
		input?.setAttribute('aria-expanded', 'false');
	});

	async function loadSuggestions(): Promise<void> {
		// If the code cannot be fetched, the form still works.
		Suggestions ??= (await import('./SearchSuggestions.svelte').catch(() => undefined))?.default;
	}
</script>

<form action={href('/search')} role="search" class="relative" data-needs-server>
	<input
		bind:this={input}
		type="search"
		name="q"
		value={page.data.query}
		autocomplete="off"
		aria-label={m.search_label()}
		placeholder={m.search_label()}
		class="field pe-11"
		onfocus={loadSuggestions}
		oninput={loadSuggestions}
	/>
	<button
		aria-label={m.search_title()}
		class="absolute inset-y-0 end-0 grid w-11 place-items-center"
	>
		<Icon name="search" />
	</button>
	{#if Suggestions && input}<Suggestions {input} />{/if}
</form>
