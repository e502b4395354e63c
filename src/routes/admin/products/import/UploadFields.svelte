<!-- The file and the options of a product import. `uploadedName` is set if a file was already sent. -->
<script lang="ts">
	import { currencies } from '#config';
	import { m } from '#messages';
	import Field from '../../ui/Field.svelte';
	import { isolateTyped } from '#lib/i18n/isolate.ts';
	import type { PageData } from './$types';

	let {
		options,
		languages,
		uploadedName
	}: Pick<PageData, 'options' | 'languages'> & { uploadedName?: string } = $props();

	const currencyChoices = Object.keys(currencies).map((code) => ({ value: code, name: code }));
	const decimalChoices = [
		{ value: '', name: m.admin_import_detect() },
		{ value: 'point', name: '1,234.50' },
		{ value: 'comma', name: '1.234,50' }
	];
</script>

<p>{m.admin_import_hint()}</p>
<Field
	label={m.admin_import_file()}
	hint={uploadedName && m.admin_import_kept({ name: isolateTyped(uploadedName) })}
	name="file"
	type="file"
	accept=".csv,.tsv,.txt"
	required={!uploadedName}
/>
<div class="grid items-end gap-4 sm:grid-cols-3">
	<Field
		label={m.admin_import_language()}
		name="language"
		value={options.language}
		choices={languages}
	/>
	<Field
		label={m.admin_import_currency()}
		name="currency"
		value={options.currency}
		choices={currencyChoices}
	/>
	<Field
		label={m.admin_import_decimal()}
		name="decimal"
		value={options.decimal ?? ''}
		choices={decimalChoices}
	/>
</div>
<label class="choice text-sm">
	<input type="checkbox" name="downloadImages" value="true" checked={options.downloadImages} />
	{m.admin_import_download()}
</label>
<button class="button justify-self-start">{m.admin_import_preview()}</button>
