<!-- @component Fields that most products leave empty. They are collapsed unless one has a value or an error. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import Fold from '../../ui/Fold.svelte';
	import { getForm } from './draft.ts';

	let { label, fields, children }: { label: string; fields: RegExp; children: Snippet } = $props();

	const { values, errors } = getForm()().draft;
	const isOpen = untrack(() =>
		Object.keys({ ...values, ...errors }).some(
			(name) => fields.test(name) && (values[name] || errors[name])
		)
	);
</script>

<Fold {label} open={isOpen}><div class="grid gap-4">{@render children()}</div></Fold>
