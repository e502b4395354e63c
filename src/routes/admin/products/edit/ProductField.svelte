<!-- @component A field of the product's form, with its value and its error. -->
<script lang="ts">
	import type { ComponentProps } from 'svelte';
	import Field from '../../ui/Field.svelte';
	import { getForm } from './draft.ts';

	let field: ComponentProps<typeof Field> = $props();

	const form = getForm();
	const { draft, isLocked } = $derived(form());
</script>

<Field
	{...field}
	bind:value={() => draft.values[field.name] ?? '', (value) => (draft.values[field.name] = value)}
	error={draft.errors[field.name]}
	autofocus={draft.focus === field.name}
	readonly={isLocked}
/>
