<!-- @component A dropdown menu in the header, which works with or without JavaScript. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	let { label, children }: { label: Snippet; children: Snippet } = $props();

	let menu: HTMLDetailsElement;
</script>

<svelte:window
	onclick={({ target }) => (menu.open &&= menu.contains(target as Node))}
	onkeydown={({ key }) => (menu.open &&= key !== 'Escape')}
/>

<details bind:this={menu} name="menu" class="pb-2 sm:relative">
	<summary class="flex min-h-11 items-center gap-2 text-sm hover:text-accent">
		{@render label()}
	</summary>
	<div
		class="absolute end-gutter z-20 w-64 rounded-control border border-edge bg-paper p-1.5 shadow-lg sm:end-0"
	>
		{@render children()}
	</div>
</details>
