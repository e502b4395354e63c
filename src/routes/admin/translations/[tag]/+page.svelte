<script lang="ts">
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Field from '../../ui/Field.svelte';
	import Heading from '../../ui/Heading.svelte';
	import Notice from '../../ui/Notice.svelte';
	import Pager from '../../ui/Pager.svelte';
	import Table from '../../ui/Table.svelte';
	import { kindNames, statusNames } from '../kinds.ts';
	import type { PageProps } from './$types';
	import StatusBadge from './StatusBadge.svelte';

	let { data }: PageProps = $props();

	const { from, to, filter } = $derived(data);
	const params = $derived({ tag: to.tag });
	const toChoices = (names: Record<string, () => string>): { value: string; name: string }[] =>
		Object.entries({ '': m.admin_text_all, ...names }).map(([value, name]) => ({
			value,
			name: name()
		}));
</script>

<Heading title={to.name} back={{ href: href('/admin/translations'), name: m.admin_translations() }}>
	{#each ['CSV', 'XLIFF'] as format (format)}
		{@const query = { format: format.toLowerCase() }}
		<a class="chip" href={href('/admin/translations/[tag]/download', { params, query })} download>
			{m.admin_sheet_download({ format })}
		</a>
	{/each}
</Heading>
{#if data.isSaved}<Notice tone="done">{m.admin_text_saved()}</Notice>{/if}

<form class="mb-6 grid max-w-4xl grid-cols-2 items-end gap-3 sm:grid-cols-[1fr_1fr_1.5fr_auto]">
	<Field
		label={m.admin_text_kind()}
		name="kind"
		value={filter.kind ?? ''}
		choices={toChoices(kindNames)}
	/>
	<Field
		label={m.admin_text_status()}
		name="status"
		value={filter.status ?? ''}
		choices={toChoices(statusNames)}
	/>
	<Field label={m.admin_text_search()} name="q" type="search" dir="auto" value={filter.q} />
	<button class="button-quiet">{m.admin_text_filter()}</button>
</form>

{#if data.texts.length > 0}
	<Table label={to.name}>
		<thead>
			<tr>
				<th scope="col" class="w-5/12">{m.admin_text_source()}</th>
				<th scope="col" class="w-5/12">{m.admin_text_translation()}</th>
				<th scope="col">{m.admin_text_status()}</th>
			</tr>
		</thead>
		<tbody>
			{#each data.texts as { key, name, source, translation, statuses } (key)}
				{@const query = { ...filter, text: key }}
				<tr>
					<th scope="row">
						<a class="link" href={href('/admin/translations/[tag]/edit', { params, query })}>
							<bdi lang={from.tag} dir={from.dir}>{source || name}</bdi>
						</a>
						<span class="mt-0.5 block text-xs font-normal wrap-anywhere text-muted">
							<bdi dir="ltr" translate="no">{name}</bdi>
						</span>
					</th>
					<td><bdi lang={to.tag} dir={to.dir}>{translation}</bdi></td>
					<td>
						{#each statuses as status (status)}<StatusBadge {status} />{/each}
					</td>
				</tr>
			{/each}
		</tbody>
	</Table>
	<Pager paging={data.paging} />
{:else}
	<p class="border-t border-line py-12 text-center text-muted">{m.admin_text_none()}</p>
{/if}
