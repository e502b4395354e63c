<script lang="ts">
	import { m } from '#messages';
	import Heading from '../ui/Heading.svelte';
	import Notice from '../ui/Notice.svelte';
	import type { PageProps } from './$types';
	import Coverage from './Coverage.svelte';
	import Upload from './Upload.svelte';

	let { data, form }: PageProps = $props();
</script>

<Heading title={m.admin_translations()} />
{#if data.locked}<Notice>{data.locked}</Notice>{/if}
<Coverage label={m.admin_translations()} rows={data.languages} />

{#if data.regions.length > 0}
	<h2 class="mt-12 text-2xl">{m.admin_text_regions()}</h2>
	<p class="mt-1 mb-3 text-sm text-muted">{m.admin_text_regions_hint()}</p>
	<Coverage label={m.admin_text_regions()} rows={data.regions} />
{/if}

{#if data.mayUpload}<Upload {form} languages={[...data.languages, ...data.regions]} />{/if}
