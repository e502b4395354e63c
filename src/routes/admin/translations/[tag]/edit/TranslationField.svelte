<!-- @component One field: its source beside its translation, each in its own language and direction. -->
<script lang="ts">
	import { m } from '#messages';
	import type { Language } from '../../shop.server.ts';
	import StatusBadge from '../StatusBadge.svelte';
	import type { EditorField } from './form.server.ts';

	interface Props {
		field: EditorField;
		to: Language;
		isLocked: boolean;
		hasFocus: boolean;
	}

	let { field, to, isLocked, hasFocus }: Props = $props();

	const id = $props.id();
	const { from } = $derived(field);
</script>

<div class="grid gap-x-8 gap-y-2 border-b border-line py-4 md:grid-cols-2">
	<div class="flex items-center gap-3 md:col-span-2">
		<label for={id} class="text-sm font-medium">{field.label}</label>
		{#if field.status}<StatusBadge status={field.status} />{/if}
	</div>

	<div class="min-w-0">
		<p id="{id}-source" class="source" lang={from.tag} dir={from.dir}>{field.source}</p>
		{#if field.changes}
			<p class="mt-3 text-sm font-medium">{m.admin_text_changes()}</p>
			<p class="changes" lang={from.tag} dir={from.dir}>
				{#each field.changes as { value, added, removed }, index (index)}
					{#if added}<ins>{value}</ins>{:else if removed}<del>{value}</del>{:else}{value}{/if}
				{/each}
			</p>
		{:else if field.status === 'outdated'}
			<p class="mt-2 text-sm text-muted">{m.admin_text_changed()}</p>
		{/if}
	</div>

	<div class="min-w-0">
		<input type="hidden" name="version:{field.id}" value={field.version} />
		<input type="hidden" name="source:{field.id}" value={field.source} />
		<!-- svelte-ignore a11y_autofocus (the page is this form, and is worked through by keyboard) -->
		<textarea
			{id}
			name={field.id}
			lang={to.tag}
			dir={field.isUrlPart ? 'auto' : to.dir}
			rows={field.isLong ? 10 : 2}
			readonly={isLocked}
			autofocus={hasFocus && !isLocked}
			aria-invalid={field.error ? true : undefined}
			aria-describedby={field.error ? `${id}-error` : `${id}-source`}
			class="field block field-sizing-content {field.isLong ? 'min-h-32' : ''}"
			value={field.value}></textarea>
		{#if field.error}<p id="{id}-error" class="mt-1 text-sm text-danger">{field.error}</p>{/if}
		{#if field.theirs !== undefined}
			<p class="mt-2 mb-1 text-sm font-medium">{m.admin_text_theirs()}</p>
			<p class="source" lang={to.tag} dir={to.dir}>{field.theirs}</p>
		{/if}
		{#if field.status === 'outdated' && !isLocked}
			<label class="mt-1 flex min-h-10 items-center gap-2 text-sm">
				<input
					type="checkbox"
					name="confirm:{field.id}"
					checked={field.isConfirmed}
					class="size-4"
				/>
				{m.admin_text_confirm()}
			</label>
		{/if}
	</div>
</div>
