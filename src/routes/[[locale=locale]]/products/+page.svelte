<script lang="ts">
	import Listing from '#lib/ui/Listing.svelte';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
</script>

<Listing listing={data.listing} />
