<!-- @component The result of an action, or why a screen is read-only. Screen readers announce an error at once. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	const borders = { note: 'border-accent', done: 'border-success', error: 'border-danger' };

	let { tone = 'note', children }: { tone?: keyof typeof borders; children: Snippet } = $props();
</script>

<div
	role={tone === 'error' ? 'alert' : 'status'}
	class="my-4 rounded-control border-s-2 bg-surface px-4 py-3 {borders[tone]}"
>
	{@render children()}
</div>
