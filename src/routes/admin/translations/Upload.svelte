<!-- @component The form that uploads a translator's file, with the result of the last upload. -->
<script lang="ts">
	import { m } from '#messages';
	import Field from '../ui/Field.svelte';
	import Notice from '../ui/Notice.svelte';
	import Table from '../ui/Table.svelte';
	import type { ActionData, PageData } from './$types';

	let { form, languages }: { form: ActionData; languages: PageData['languages'] } = $props();

	const choices = $derived([
		{ value: '', name: m.admin_sheet_locale_from_file() },
		...languages.map(({ tag, name }) => ({ value: tag, name }))
	]);
</script>

<section id="upload" class="panel mt-12 max-w-3xl">
	<h2 class="mb-4 text-2xl">{m.admin_sheet_title()}</h2>
	{#if form?.error}
		<Notice tone="error">
			{form.error}
			{#if form.detail}<samp class="detail" lang="en" dir="ltr">{form.detail}</samp>{/if}
		</Notice>
	{:else if form?.rejected}
		<Notice tone="done">
			{m.admin_sheet_taken({ language: form.language, number: form.changed })}
			{#if form.skippedCount}{m.admin_sheet_skipped({ number: form.skippedCount })}{/if}
			{#if form.isEncodingGuessed}{m.admin_sheet_guessed()}{/if}
		</Notice>
		{#if form.rejectedCount}
			<Notice tone="error">{m.admin_sheet_refused({ number: form.rejectedCount })}</Notice>
			<Table label={m.admin_sheet_refused({ number: form.rejectedCount })}>
				<tbody>
					{#each form.rejected as { id, line, problem }, index (index)}
						<tr>
							<th scope="row" class="whitespace-nowrap">
								{m.admin_sheet_row({ number: line ?? '–' })}
							</th>
							<td><bdi class="block text-sm wrap-anywhere text-muted">{id}</bdi>{problem}</td>
						</tr>
					{/each}
				</tbody>
			</Table>
		{/if}
	{/if}
	<form method="POST" action="#upload" enctype="multipart/form-data" class="mt-4 grid gap-4">
		<Field
			label={m.admin_sheet_file()}
			hint={m.admin_sheet_hint()}
			name="file"
			type="file"
			accept=".csv,.tsv,.txt,.xlf,.xliff,.xml"
			required
		/>
		<Field label={m.admin_language()} name="locale" value="" {choices} />
		<button class="button justify-self-start">{m.admin_sheet_upload()}</button>
	</form>
</section>
