<script lang="ts">
	let { notices }: { notices: string[] } = $props();
</script>

<div role="alert">
	{#each notices as notice, index (index)}
		<p class="mt-4 rounded-control border-s-2 border-accent bg-surface px-4 py-3">{notice}</p>
	{/each}
</div>
