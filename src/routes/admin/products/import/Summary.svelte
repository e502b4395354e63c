<!-- What a product import would change, or has changed. -->
<script lang="ts">
	import { m } from '#messages';
	import Price from '#lib/ui/Price.svelte';
	import Table from '../../ui/Table.svelte';
	import type { ImportSummary } from './summary.server.ts';

	let { summary }: { summary: ImportSummary } = $props();
</script>

{#snippet entries(title: string, list: ImportSummary['skips'])}
	{#if list.length > 0}
		<h2 class="mt-10 mb-2 text-2xl">{title}</h2>
		<ul>
			{#each list as { rows, cause, text }, index (index)}
				<li class="border-b border-line py-3">
					{#if rows}<span class="font-medium">{m.admin_sheet_row({ number: rows })}</span>{/if}
					{#if cause}<p>{cause}</p>{/if}
					<span class="block text-sm wrap-anywhere text-muted">
						<bdi lang="en" dir="ltr">{text}</bdi>
					</span>
				</li>
			{/each}
		</ul>
	{/if}
{/snippet}

<dl class="my-6 grid grid-cols-2 gap-3 sm:grid-cols-5">
	{#each summary.counts as { name, number } (name)}
		<div class="flex flex-col justify-between rounded-picture border border-line p-4">
			<dt class="text-sm text-muted">{name}</dt>
			<dd class="font-display text-3xl">{number}</dd>
		</div>
	{/each}
</dl>

{#if summary.edits.length > 0}
	<Table label={m.admin_import_changes()}>
		<thead>
			<tr>
				<th scope="col" class="w-1/3">{m.admin_field_title()}</th>
				<th scope="col">{m.admin_import_changes()}</th>
			</tr>
		</thead>
		<tbody>
			{#each summary.edits as { id, title, price, differences, more } (id)}
				<tr>
					<th scope="row" class="wrap-anywhere"><bdi>{title}</bdi></th>
					<td>
						{#if price}<span class="badge me-2 text-success">{m.admin_text_new()}</span><Price
								{price}
							/>{/if}
						{#each differences as { field, before, after }, index (index)}
							<p class="changes">
								{field}&ensp;<del><bdi>{before}</bdi></del>
								<ins class="ms-1"><bdi>{after}</bdi></ins>
							</p>
						{/each}
						{#if more}<p class="changes">{more}</p>{/if}
					</td>
				</tr>
			{/each}
		</tbody>
	</Table>
	{#if summary.more}<p class="mt-3 text-sm text-muted">{summary.more}</p>{/if}
{/if}
{#if summary.newCategories}
	<p class="mt-4 text-sm">{m.admin_import_categories({ names: summary.newCategories })}</p>
{/if}
{#if summary.unused}
	<p class="mt-4 text-sm text-muted">{m.admin_import_unused({ names: summary.unused })}</p>
{/if}

{@render entries(m.admin_import_skipped(), summary.skips)}
{@render entries(m.admin_import_notes(), summary.notes)}
