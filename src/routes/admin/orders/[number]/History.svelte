<script lang="ts">
	import { m } from '#messages';
	import Price from '#lib/ui/Price.svelte';
	import type { EventView } from './present.server.ts';

	let { events }: { events: EventView[] } = $props();
	const id = $props.id();
</script>

<section aria-labelledby={id}>
	<h2 {id} class="mb-4 text-2xl">{m.admin_order_history()}</h2>
	<ol class="space-y-4 border-s border-edge ps-5 wrap-anywhere">
		{#each events as { name, time, by, amount, tracking }, index (index)}
			<li>
				<p class="flex flex-wrap gap-x-3">
					<span class="font-medium">{name}</span>
					{#if amount}<Price price={amount} />{/if}
					{#if tracking}<bdi dir="ltr" translate="no">{tracking}</bdi>{/if}
				</p>
				<p class="text-sm text-muted">{time} · <bdi>{by}</bdi></p>
			</li>
		{/each}
	</ol>
</section>
