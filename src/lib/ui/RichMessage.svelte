<!--
@component
A message with markup, `Read {#link}our story{/link}`. Each tag is rendered by the snippet of that
name, so a translator moves links and emphasis freely, and no message holds HTML. Tags do not nest.
-->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { MessagePart } from '#lib/paraglide/runtime.js';

	let { parts, ...snippets }: { parts: MessagePart[]; [tag: string]: unknown } = $props();

	const runs = $derived.by(() => {
		const found: { tag?: string; text: string }[] = [{ text: '' }];
		for (const part of parts) {
			if (part.type === 'text') found[found.length - 1]!.text += part.value;
			else if (part.type === 'markup-end') found.push({ text: '' });
			else found.push({ tag: part.name, text: '' });
			if (part.type === 'markup-standalone') found.push({ text: '' });
		}
		return found;
	});
</script>

{#each runs as { tag, text }, index (index)}
	{@const snippet = snippets[tag ?? ''] as Snippet<[string]> | undefined}
	{#if snippet}{@render snippet(text)}{:else}{text}{/if}
{/each}
