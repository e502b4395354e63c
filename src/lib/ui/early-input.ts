import { onMount } from 'svelte';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const isCheckable = (field: Field): field is HTMLInputElement => /checkbox|radio/.test(field.type);

function isEdited(field: Field): boolean {
	if (field.type === 'radio' && !field.matches(':checked')) return false;
	if (isCheckable(field)) return field.checked !== field.defaultChecked;
	if (!('options' in field)) return field.value !== field.defaultValue;
	return field.selectedOptions[0] !== (field.querySelector('[selected]') ?? field.options[0]);
}

/**
 * On a slow connection a visitor can fill in a form before the page hydrates. Svelte keeps such input
 * only in a bound `<input>`: it resets every `<select>` and `<details>`, and calls no `onchange`. So
 * call this as hydration begins. It repeats the visitor's edits, with their events, once that has ended.
 */
export function keepEarlyInput(): void {
	// After Back, a field that differs was filled by the browser, and must not set off its handler.
	const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
	if (load?.type === 'back_forward') return;

	for (const section of document.querySelectorAll<HTMLDetailsElement>('details[open]'))
		onMount(() => void (section.open = true));

	const fields = document.querySelectorAll<Field>('input, textarea, select');
	for (const field of [...fields].filter(isEdited)) {
		const { value, checked } = field as HTMLInputElement;
		onMount(() => {
			if (isCheckable(field)) field.checked = checked;
			else if (field.value !== value) field.value = value;
			else return;
			for (const type of ['input', 'change'])
				field.dispatchEvent(new Event(type, { bubbles: true }));
		});
	}
}
