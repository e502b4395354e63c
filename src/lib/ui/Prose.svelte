<!-- @component The body of an entry, rendered from Markdown. -->
<script lang="ts">
	import type { Localized } from '#lib/i18n/localized.ts';

	let { html }: { html: Localized } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- The renderer escapes any HTML in the Markdown. -->
<div class="prose" lang={html.lang} dir={html.dir}>{@html html.text}</div>
