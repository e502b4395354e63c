<script lang="ts">
	import { enhance } from '$app/forms';
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Heading from '../../../ui/Heading.svelte';
	import Notice from '../../../ui/Notice.svelte';
	import { Saving } from '../../../ui/saving.svelte.ts';
	import type { PageProps } from './$types';
	import TranslationField from './TranslationField.svelte';

	let { data, form }: PageProps = $props();

	const { from, to, locked } = $derived(data);
	const fields = $derived(form?.fields ?? data.fields);
	const focus = $derived(fields.find(({ error }) => error)?.id ?? data.focus);
	const list = $derived(
		href('/admin/translations/[tag]', { params: { tag: to.tag }, query: data.filter })
	);

	let next: HTMLButtonElement | undefined = $state();
	const saving = new Saving();

	function saveByKey({ key, ctrlKey, metaKey, isComposing }: KeyboardEvent): void {
		if (key === 'Enter' && (ctrlKey || metaKey) && !isComposing) next?.click();
	}
</script>

<svelte:window onkeydown={saveByKey} />

<Heading title={data.title} back={{ href: list, name: to.name }}>
	{#if data.livePage}<a class="chip" href={data.livePage} target="_blank">
			{m.admin_text_live()}
		</a>{/if}
</Heading>

{#if locked}<Notice>{locked}</Notice>{/if}
{#if form}
	<Notice tone="error">
		{m.admin_text_not_saved()}
		{#if form.detail}<samp class="detail" lang="en" dir="ltr">{form.detail}</samp>{/if}
		{#if form.orphanedInput.length > 0}{m.admin_text_gone()}{/if}
	</Notice>
	{#each form.orphanedInput as text, index (index)}
		<p class="source mb-4" lang={to.tag} dir={to.dir}>{text}</p>
	{/each}
{:else if data.isSaved}
	<Notice tone="done">{m.admin_text_saved()}</Notice>
{/if}

<form method="POST" use:enhance={saving.submit}>
	<div class="grid grid-cols-2 gap-x-8 border-b border-edge pb-2 text-sm text-muted max-md:hidden">
		<p>{m.admin_text_source()} · {from.name}</p>
		<p>{m.admin_text_translation()} · {to.name}</p>
	</div>
	{#key fields}
		{#each fields as field (field.id)}
			<TranslationField {field} {to} isLocked={!!locked} hasFocus={field.id === focus} />
		{/each}
	{/key}
	{#if !locked}
		<div class="save-bar sticky bottom-0 -mt-px border-t border-line bg-paper py-3">
			{#if saving.error}<Notice tone="error">{saving.error}</Notice>{/if}
			<div class="flex flex-wrap items-center justify-end gap-3">
				<p class="me-auto text-sm text-muted max-md:hidden">{m.admin_text_shortcut()}</p>
				<button class="button-quiet">{m.admin_text_save()}</button>
				<button
					class="button"
					name="then"
					value="next"
					aria-keyshortcuts="Control+Enter Meta+Enter"
					bind:this={next}
				>
					{m.admin_text_save_next()}
				</button>
			</div>
		</div>
	{/if}
</form>
