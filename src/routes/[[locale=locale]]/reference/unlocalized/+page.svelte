<script lang="ts">
	import { href } from '#lib/i18n/href.ts';
	import { listed } from '#lib/i18n/locale.ts';
	import { m } from '#messages';
	import Introduction from '../Introduction.svelte';
</script>

<div class="column">
	<Introduction
		title={m.reference_unlocalized_title()}
		summary={m.reference_unlocalized_summary()}
	/>
	<p class="mt-6 flex flex-wrap gap-2" translate="no">
		{#each listed as locale (locale.id)}
			<a class="chip" href={href('/reference', { locale })} hreflang={locale.tag}>{locale.tag}</a>
		{/each}
	</p>
</div>
