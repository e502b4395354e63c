<!-- @component A collapsed part of the form, which opens as soon as one of its fields has a value. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';

	let { title, hasValues, children }: { title: string; hasValues: boolean; children: Snippet } =
		$props();
	const hadValues = untrack(() => hasValues);
	let details: HTMLDetailsElement;

	$effect(() => {
		if (hasValues) details.open = true;
	});
</script>

<!-- With a plain `open` attribute, hydration would close a section that was opened before it. -->
<details bind:this={details} {...hadValues && { open: true }}>
	<summary class="cursor-pointer py-3">{title}</summary>
	<div class="pb-5">{@render children()}</div>
</details>
