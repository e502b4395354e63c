<!-- @component A collapsed part of the form, which opens as soon as one of its fields has a value. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';

	let { title, hasValues, children }: { title: string; hasValues: boolean; children: Snippet } =
		$props();
	let open = $state(untrack(() => hasValues));

	$effect(() => {
		if (hasValues) open = true;
	});
</script>

<details bind:open>
	<summary class="cursor-pointer py-3">{title}</summary>
	<div class="pb-5">{@render children()}</div>
</details>
