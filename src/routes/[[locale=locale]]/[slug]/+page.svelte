<script lang="ts">
	import Article from '#lib/ui/Article.svelte';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
</script>

<Article article={data.article} />
