<script lang="ts">
	import SiteLayout from '../SiteLayout.svelte';
	import type { LayoutProps } from './$types';

	let { data, children }: LayoutProps = $props();
</script>

<SiteLayout {data}>{@render children()}</SiteLayout>
