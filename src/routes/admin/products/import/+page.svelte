<script lang="ts">
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Heading from '../../ui/Heading.svelte';
	import { isolateTyped } from '#lib/i18n/isolate.ts';
	import Notice from '../../ui/Notice.svelte';
	import type { PageProps } from './$types';
	import UploadFields from './UploadFields.svelte';
	import Summary from './Summary.svelte';

	let { data, form }: PageProps = $props();
</script>

{#snippet hidden(fields: object)}
	{#each Object.entries(fields) as [name, value] (name)}
		<input type="hidden" {name} value={String(value ?? '')} />
	{/each}
{/snippet}

<Heading
	title={m.admin_import_title()}
	back={{ href: href('/admin/products'), name: m.admin_products() }}
/>
{#if form?.error}
	<Notice tone="error">
		{form.error}
		{#if form.detail}<samp class="detail" lang="en" dir="ltr">{form.detail}</samp>{/if}
	</Notice>
{/if}

{#if data.locked}
	<Notice>{data.locked}</Notice>
{:else if !form?.summary}
	<form method="POST" enctype="multipart/form-data" class="panel grid max-w-3xl gap-4">
		{@render hidden(form?.file ?? {})}
		<UploadFields
			options={form?.options ?? data.options}
			languages={data.languages}
			uploadedName={form?.file?.name}
		/>
	</form>
{:else if form.file}
	<Notice>{m.admin_import_previewed({ name: isolateTyped(form.file.name) })}</Notice>
	<Summary summary={form.summary} />
	<form
		method="POST"
		enctype="multipart/form-data"
		class="save-bar sticky bottom-0 mt-8 flex flex-wrap justify-end gap-3 border-t border-line bg-paper py-3"
	>
		{@render hidden({ ...form.file, ...form.options, seen: form.seen })}
		<a class="button-quiet" href={href('/admin/products/import')} data-sveltekit-reload>
			{m.admin_import_other()}
		</a>
		{#if form.summary.hasChanges}<button class="button">{m.admin_import_apply()}</button>{/if}
	</form>
{:else}
	<Notice tone="done">{m.admin_import_done()}</Notice>
	<Summary summary={form.summary} />
{/if}
