<script lang="ts">
	import { href } from '#lib/i18n/href.ts';
	import Article from '#lib/ui/Article.svelte';
	import { m } from '#messages';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
</script>

<Article article={data.article} day={data.day} />
<p class="column mt-12 text-center">
	<a class="button-quiet" href={href('/journal')}>{m.journal_more()}</a>
</p>
