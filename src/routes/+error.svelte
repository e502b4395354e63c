<script lang="ts">
	import { page } from '$app/state';
	import { brand } from '#config';
	import { href } from '#lib/i18n/href.ts';

	const words = $derived(page.data.words);

	const missing = $derived(page.status === 404);
	const title = $derived(missing ? words.missing : words.failed);
	const explanation = $derived(
		page.error?.explanation ?? (missing ? words.missingHelp : words.failedHelp)
	);
</script>

<svelte:head>
	<title>{title} · {brand.name}</title>
	<meta name="description" content={explanation} />
	<meta name="robots" content="noindex" />
</svelte:head>

<div class="column pt-section text-center">
	<p class="text-accent">{page.status}</p>
	<h1 class="mt-3 text-title">{title}</h1>
	<p class="mx-auto mt-5 max-w-md text-lg text-balance text-muted">{explanation}</p>
	<a class="button mt-8" href={href('/products')}>{words.products}</a>
</div>
