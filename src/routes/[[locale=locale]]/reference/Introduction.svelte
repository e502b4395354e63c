<script lang="ts">
	let { title, summary }: { title: string; summary: string } = $props();
</script>

<h1 class="pt-8 text-title sm:pt-14">{title}</h1>
<p class="mt-3 max-w-2xl text-muted sm:text-lg">{summary}</p>
