<!--
@component
Text from the content, with `lang` and `dir` if it fell back to another language.
-->
<script lang="ts">
	import type { Localized } from '#lib/i18n/localized.ts';

	let { of }: { of: Localized } = $props();
</script>

{#if of.lang || of.dir}<span lang={of.lang} dir={of.dir}>{of.text}</span>{:else}{of.text}{/if}
