<script lang="ts">
	import { href } from '#lib/i18n/href.ts';
	import Notices from '#lib/ui/Notices.svelte';
	import { m } from '#messages';
	import CustomerGuard from '../../checkout/CustomerGuard.svelte';
	import type { PageProps } from './$types';
	import Orders from './Orders.svelte';

	let { data, form }: PageProps = $props();
	const action = (name: string): string => href('/service/account', { query: `?/${name}` });
</script>

<CustomerGuard customerEmail={data.account?.email ?? ''} />

<div class={['column pt-8 sm:pt-14', data.account && !data.link ? 'max-w-4xl' : 'max-w-xl']}>
	<h1 class="text-title">{m.account_title()}</h1>
	<Notices notices={form?.notice ? [form.notice] : []} />

	{#if data.link}
		<form method="POST" action={action('enter')} class="mt-8">
			<input type="hidden" name="link" value={data.link} />
			<button class="button w-full">{m.account_sign_in()}</button>
		</form>
	{:else if data.account}
		<form method="POST" action={action('leave')} class="mt-4 flex flex-wrap items-center gap-x-5">
			<bdi class="text-muted" translate="no">{data.account.email}</bdi>
			<button class="link py-2">{m.account_sign_out()}</button>
			<button class="link py-2" name="everywhere">{m.account_sign_out_everywhere()}</button>
		</form>

		<h2 class="mt-10 text-2xl">{m.account_orders()}</h2>
		<Orders rows={data.account.rows} older={data.account.older} />

		<h2 class="mt-12 text-2xl">{m.account_data()}</h2>
		<a class="button-quiet mt-4" href={href('/api/account/data')} download>{m.account_export()}</a>
		<details class="mt-4">
			<summary class="py-2">{m.account_erase()}</summary>
			<form method="POST" action={action('erase')}>
				<p class="max-w-prose text-muted">{m.account_erase_explained()}</p>
				<button class="button mt-4">{m.account_erase_confirm()}</button>
			</form>
		</details>
	{:else}
		<p class="mt-4 text-muted">{m.account_description()}</p>
		<form method="POST" action={action('ask')} class="mt-8" novalidate>
			<label for="email" class="mb-1 block text-sm">{m.address_email()}</label>
			<input
				id="email"
				name="email"
				type="email"
				autocomplete="email"
				dir="ltr"
				value={form?.email ?? ''}
				required
				aria-invalid={form?.error ? true : undefined}
				aria-describedby={form?.error && 'email-error'}
				class="field"
			/>
			{#if form?.error}<p id="email-error" class="mt-1 text-sm text-danger">{form.error}</p>{/if}
			<button class="button mt-4 w-full">{m.account_send()}</button>
		</form>
	{/if}
</div>
