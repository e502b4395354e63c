<script lang="ts">
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Heading from '../../ui/Heading.svelte';
	import Notice from '../../ui/Notice.svelte';
	import type { PageProps } from './$types';

	let { data }: PageProps = $props();
</script>

<div class="mx-auto max-w-md sm:pt-12">
	<Heading title={m.admin_title()} />
	{#if data.isValid}
		<form method="POST"><button class="button w-full">{m.admin_sign_in()}</button></form>
	{:else}
		<Notice tone="error">{m.admin_sign_in_used()}</Notice>
		<a class="button w-full" href={href('/admin/sign-in')}>{m.admin_sign_in_send()}</a>
	{/if}
</div>
