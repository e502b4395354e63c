<!-- @component A pattern's result beside the lines that produce it. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import Text from '#lib/ui/Text.svelte';
	import type { Example } from './example.ts';
	import type { Source } from './source.server.ts';

	interface Props {
		title: string;
		source: Source;
		examples?: Example[];
		children?: Snippet;
	}

	let { title, source, examples, children }: Props = $props();
</script>

<section
	class="mt-10 grid grid-cols-1 items-start gap-x-10 gap-y-5 border-t border-line pt-10 lg:grid-cols-[2fr_3fr]"
>
	<div class="min-w-0">
		<h2 class="mb-4 text-heading">{title}</h2>
		{#if examples}
			<dl
				class="grid grid-cols-[fit-content(40%)_1fr] items-baseline gap-x-6 gap-y-2"
				translate="no"
			>
				{#each examples as example (example.input)}
					<dt class="font-mono text-sm text-muted"><bdi>{example.input}</bdi></dt>
					<dd class="min-w-0"><Text of={example} /></dd>
				{/each}
			</dl>
		{/if}
		{@render children?.()}
	</div>
	<figure
		class="min-w-0 rounded-picture bg-surface p-5 font-mono text-[0.8125rem]/relaxed"
		dir="ltr"
		translate="no"
	>
		<figcaption class="mb-3 text-muted">patterns/{source.file}</figcaption>
		<!-- eslint-disable-next-line svelte/no-at-html-tags -- The build makes this HTML from our own files. -->
		<pre class="whitespace-pre-wrap [tab-size:2]"><code>{@html source.html}</code></pre>
	</figure>
</section>

<style>
	code :global {
		.token-keyword {
			color: var(--color-accent);
		}
		.token-string,
		.token-constant {
			color: var(--color-success);
		}
		.token-function {
			font-weight: 600;
		}
		.token-comment,
		.token-punctuation {
			color: var(--color-muted);
		}
	}
</style>
