<!-- @component Variant options as links, so that choosing a variant works without JavaScript. -->
<script lang="ts">
	import Text from '#lib/ui/Text.svelte';
	import { m } from '#messages';
	import type { Option } from './choose-variant.server.ts';

	let { options }: { options: Option[] } = $props();
</script>

{#each options as option, index (index)}
	<div
		role="group"
		aria-labelledby="option-{index}"
		class="mt-6 flex flex-wrap gap-2"
		data-sveltekit-replacestate
		data-sveltekit-noscroll
		data-sveltekit-keepfocus
		data-needs-server
	>
		<p id="option-{index}" class="w-full text-sm text-muted"><Text of={option.name} /></p>
		{#each option.values as { href, name, current, available }, position (position)}
			<a
				class="chip {available ? '' : 'line-through'}"
				{href}
				rel="nofollow"
				aria-current={current || undefined}
			>
				<Text of={name} />
				{#if !available}<span class="sr-only">{m.product_sold_out()}</span>{/if}
			</a>
		{/each}
	</div>
{/each}
