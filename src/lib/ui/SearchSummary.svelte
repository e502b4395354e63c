<!-- @component How many results a query has, as a sentence. -->
<script lang="ts">
	import { isolateTyped } from '#lib/i18n/isolate.ts';
	import { m } from '#messages';

	interface Props {
		query: string;
		total: { count: number; number: string };
		isPartial?: boolean;
	}

	let { query, total, isPartial }: Props = $props();
</script>

{#if isPartial}
	{m.search_partial()}
{:else}
	{total.count > 0 ? m.search_count(total) : m.search_empty({ query: isolateTyped(query) })}
{/if}
