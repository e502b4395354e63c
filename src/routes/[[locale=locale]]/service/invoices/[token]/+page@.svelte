<!-- An invoice or credit note. The `@` in this file's name leaves out the shop's header and footer. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import { brand } from '#config';
	import { href } from '#lib/i18n/href.ts';
	import type { TableView } from '#lib/server/selling/invoices/present.ts';
	import Price from '#lib/ui/Price.svelte';
	import Totals from '#lib/ui/Totals.svelte';
	import { m } from '#messages';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
	const { document, status } = $derived(data);

	let canPrint = $state(false);
	onMount(() => (canPrint = true));
</script>

<svelte:head><title>{document.title} · {brand.name}</title></svelte:head>

{#snippet lines(texts: string[])}
	<p>
		{#each texts as text, index (index)}<span class="block"><bdi>{text}</bdi></span>{/each}
	</p>
{/snippet}

{#snippet table({ headings, rows }: TableView)}
	<table class="w-full max-sm:text-sm">
		<thead class="border-b border-edge align-bottom text-sm text-muted">
			<tr>
				{#each headings as heading, index (index)}
					<th
						scope="col"
						class={[
							'py-2 font-normal break-keep hyphens-auto',
							index ? 'ps-3 text-end' : 'text-start'
						]}
					>
						{heading}
					</th>
				{/each}
			</tr>
		</thead>
		<tbody>
			{#each rows as { quantity, name, sku, cells }, index (index)}
				<tr class="break-inside-avoid border-b border-line align-baseline">
					<td class="py-3 wrap-anywhere hyphens-auto">
						{#if quantity}{quantity} ×{/if} <bdi>{name}</bdi>
						{#if sku}<span class="block text-sm text-muted"><bdi>{sku}</bdi></span>{/if}
					</td>
					{#each cells as cell, column (column)}
						<td class="ps-3 text-end">
							{#if typeof cell === 'string'}{cell}{:else}<Price price={cell} />{/if}
						</td>
					{/each}
				</tr>
			{/each}
		</tbody>
	</table>
{/snippet}

<!-- The header is no part of the document, which never changes. It says how things stand today. -->
<header class="column max-w-3xl pt-8 sm:pt-14 print:max-w-none print:p-0">
	<div class="flex min-h-11 items-center justify-between gap-4">
		<a class="font-display text-3xl" href={href('/')} translate="no">{brand.name}</a>
		{#if canPrint}
			<button class="button-quiet print:hidden" onclick={() => print()}>{m.invoice_print()}</button>
		{/if}
	</div>
	{#if status}<p class="mt-6 rounded-control bg-surface px-4 py-3" role="status">{status}</p>{/if}
</header>

<main
	class="column max-w-3xl pb-8 sm:pb-14 print:max-w-none print:p-0 print:text-sm"
	lang={document.lang}
	dir={document.dir}
>
	<h1 class="mt-10 text-heading">{document.title}</h1>
	<div class="mt-2 text-muted">{@render lines(document.facts)}</div>

	<div class="mt-8 grid gap-8 sm:grid-cols-2 print:grid-cols-2">
		{#each document.parties as party, index (index)}
			<section>
				<h2 class="mb-1 font-sans text-sm text-muted">{party.heading}</h2>
				{@render lines(party.lines)}
			</section>
		{/each}
	</div>

	{#if document.items}<div class="mt-10">{@render table(document.items)}</div>{/if}

	<div class="ms-auto mt-6 break-inside-avoid sm:w-96 print:w-96">
		<Totals totals={document.totals} />
		<div class="mt-4">{@render table(document.rates)}</div>
	</div>

	<div class="mt-10 break-inside-avoid">{@render lines(document.payment)}</div>
</main>
