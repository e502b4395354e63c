<script lang="ts">
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Field from '../ui/Field.svelte';
	import Heading from '../ui/Heading.svelte';
	import Notice from '../ui/Notice.svelte';
	import Pager from '../ui/Pager.svelte';
	import type { PageProps } from './$types';
	import ProductTable from './ProductTable.svelte';

	let { data }: PageProps = $props();

	const all = { value: '', name: m.admin_text_all() };
	const statuses = [
		all,
		{ value: 'on', name: m.admin_product_on_sale() },
		{ value: 'off', name: m.admin_product_off_sale() }
	];
</script>

<Heading title={m.admin_products()}>
	{#if !data.locked}
		<a class="button-quiet" href={href('/admin/products/import')}>{m.admin_import_title()}</a>
		<a class="button" href={href('/admin/products/edit')}>{m.admin_product_new()}</a>
	{/if}
</Heading>
{#if data.locked}<Notice>{data.locked}</Notice>{/if}

{#if !data.isEmpty}
	<form class="mb-6 grid max-w-4xl grid-cols-2 items-end gap-3 sm:grid-cols-[1fr_1fr_1.5fr_auto]">
		<Field
			label={m.admin_product_category()}
			name="category"
			value={data.filter.category}
			choices={[all, ...data.categories]}
		/>
		<Field
			label={m.admin_text_status()}
			name="status"
			value={data.filter.status}
			choices={statuses}
		/>
		<Field
			label={m.admin_product_search()}
			name="q"
			type="search"
			dir="auto"
			value={data.filter.q}
		/>
		<button class="button-quiet">{m.admin_text_filter()}</button>
	</form>
{/if}

{#if data.rows.length > 0}
	<ProductTable rows={data.rows} />
	<Pager paging={data.paging} />
{:else}
	<p class="border-t border-line py-12 text-center text-muted">
		{data.isEmpty ? m.admin_product_none_yet() : m.admin_product_none_found()}
	</p>
{/if}
