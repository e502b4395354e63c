<!-- @component A table of how much is translated, with a row for each language and a column for each kind of text. -->
<script lang="ts">
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Table from '../ui/Table.svelte';
	import type { PageData } from './$types';
	import { kindNames, kinds } from './kinds.ts';

	let { label, rows }: { label: string; rows: PageData['languages'] } = $props();

	const listUrl = (tag: string, query?: Record<string, string>): string =>
		href('/admin/translations/[tag]', { params: { tag }, query });
</script>

<Table {label}>
	<thead>
		<tr>
			<th scope="col" class="w-1/5">{m.admin_language()}</th>
			{#each kinds as kind (kind)}<th scope="col">{kindNames[kind]()}</th>{/each}
		</tr>
	</thead>
	<tbody class="whitespace-nowrap">
		{#each rows as { tag, name, isDraft, cells } (tag)}
			<tr>
				<th scope="row">
					<a class="link" href={listUrl(tag)}>{name}</a>
					{#if isDraft}<span class="badge ms-1 text-muted">{m.admin_text_draft()}</span>{/if}
				</th>
				{#each cells as { kind, figure, ...work } (kind)}
					<td>
						{#if figure}
							<a href={listUrl(tag, { kind })} class="block min-h-6 tabular-nums hover:text-accent">
								{figure}
							</a>
						{:else}
							<span class="text-muted">–</span>
						{/if}
						{#if work.new}
							<a
								href={listUrl(tag, { kind, status: 'new' })}
								class="link block py-0.5 text-sm text-accent"
							>
								{m.admin_text_new_count({ number: work.new })}
							</a>
						{/if}
						{#if work.outdated}
							<a
								href={listUrl(tag, { kind, status: 'outdated' })}
								class="link block py-0.5 text-sm text-danger"
							>
								{m.admin_text_outdated_count({ number: work.outdated })}
							</a>
						{/if}
					</td>
				{/each}
			</tr>
		{/each}
	</tbody>
</Table>
