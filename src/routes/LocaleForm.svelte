<!--
@component
Saves the locale that the form's fields name, and opens this page in that locale. The
form is a POST because a link could be prefetched, and only a deliberate choice may be saved.
Without `autocomplete="off"`, Back would show the next page's choice on this one.
-->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { page } from '$app/state';
	import { href } from '#lib/i18n/href.ts';
	import { defaultLocale } from '#lib/i18n/locale.ts';

	let { children, class: layout }: { children: Snippet; class?: string } = $props();
</script>

<!--
The cookie is set on the default locale's domain, because only that domain's home page redirects.
-->
<form
	method="POST"
	action={href('/api/locale', { locale: defaultLocale })}
	class={layout}
	autocomplete="off"
>
	<input type="hidden" name="from" value={page.url.href} />
	{@render children()}
</form>
