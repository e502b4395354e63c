<!-- @component A checkbox or radio button of the product's form, which sends `value` when it is ticked. -->
<script lang="ts">
	import { getForm } from './draft.ts';

	interface Props {
		label: string;
		name: string;
		value?: string;
		type?: 'checkbox' | 'radio';
	}

	let { label, name, value = 'true', type = 'checkbox' }: Props = $props();

	const form = getForm();
	const { draft, isLocked } = $derived(form());
</script>

<label class="choice text-sm">
	<input {type} {name} {value} checked={draft.values[name] === value} disabled={isLocked} />
	{label}
</label>
