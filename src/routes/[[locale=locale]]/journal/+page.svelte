<script lang="ts">
	import Pagination from '#lib/ui/Pagination.svelte';
	import PostGrid from '#lib/ui/PostGrid.svelte';
	import { m } from '#messages';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
</script>

<div class="column pt-8 sm:pt-14">
	<h1 class="text-title">{m.nav_journal()}</h1>
	<p class="mt-3 mb-10 max-w-2xl text-muted sm:text-lg">{m.journal_summary()}</p>
	<PostGrid posts={data.posts} level={2} />
	<Pagination links={data.pages} />
</div>
