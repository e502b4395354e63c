<!-- @component A collapsed section of a form, for what is rarely needed or cannot be undone. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	let { label, open, children }: { label: string; open?: boolean; children: Snippet } = $props();
</script>

<details {open} class="group">
	<summary class="flex min-h-11 items-center gap-2 font-medium hover:text-accent">
		<span class="w-3 text-muted group-open:hidden" aria-hidden="true">+</span>
		<span class="hidden w-3 text-muted group-open:inline" aria-hidden="true">−</span>
		<span>{label}</span>
	</summary>
	<div class="pt-1 pb-3">{@render children()}</div>
</details>
