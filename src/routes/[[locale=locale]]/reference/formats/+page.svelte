<script lang="ts">
	import { m } from '#messages';
	import Introduction from '../Introduction.svelte';
	import Pattern from '../Pattern.svelte';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
</script>

<div class="column">
	<Introduction title={m.reference_formats_title()} summary={m.reference_formats_summary()} />
	<p class="mt-6">{m.reference_formats_locale()} <code translate="no">{data.id}</code></p>
	{#each data.patterns as pattern (pattern.source.file)}<Pattern {...pattern} />{/each}
</div>
