<!--
@component
A dropdown that opens without JavaScript. With JavaScript, it also closes on Escape, on
navigation, and on a click or focus outside.
-->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { afterNavigate } from '$app/navigation';

	let { summary, children }: { summary: Snippet; children: Snippet } = $props();

	let details: HTMLDetailsElement;

	function closeOutside({ target }: Event): void {
		if (!details.contains(target as Node)) details.open = false;
	}

	function closeOnEscape({ key }: KeyboardEvent): void {
		if (key !== 'Escape' || !details.open) return;
		details.open = false;
		details.querySelector('summary')?.focus();
	}

	afterNavigate(({ type }) => {
		if (type !== 'enter') details.open = false;
	});
</script>

<svelte:document onclick={closeOutside} onfocusin={closeOutside} onkeydown={closeOnEscape} />

<details bind:this={details} class="group">
	<summary class="flex min-h-11 items-center gap-2 hover:text-accent">{@render summary()}</summary>
	<!--
	Hidden outright, as Chromium may lay out closed content and fetch a font for each script in it.
	-->
	<div class="not-group-open:hidden">{@render children()}</div>
</details>
