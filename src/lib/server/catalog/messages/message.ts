// Messages in the inlang message format: https://inlang.com/m/reootnfj/plugin-inlang-messageFormat

export interface Variants {
	declarations?: string[];
	selectors?: string[];
	match: Record<string, string>;
}

export type Message = string | [Variants];
export type Messages = Record<string, Message>;

/** Whether a message is the back office's. Those are optional, and fall back to another language. */
export const isStaffMessage = (key: string): boolean => key.startsWith('admin_');

/** The value of each selector that picks a form: `{ countPlural: 'one' }`. `*` is any value. */
export type Selection = Record<string, string>;

export interface MessageForm {
	when: Selection;
	text: string;
}

export function listForms(message: Message): MessageForm[] {
	if (typeof message === 'string') return [{ when: {}, text: message }];
	return Object.entries(message[0].match).map(([name, text]) => ({
		when: parseSelection(name),
		text
	}));
}

export function parseSelection(name: string): Selection {
	const pairs = name.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
	return Object.fromEntries(pairs.filter(([selector, value]) => selector && value));
}

/** Formats a selection as a message file writes it: `countPlural=one`. */
export function formatSelection(when: Selection): string {
	return Object.entries(when)
		.map((pair) => pair.join('='))
		.join(', ');
}

/** The form that is shown for these selector values, which is the most specific match. */
export function findForm(message: Message, when: Selection): MessageForm | undefined {
	const specificity = (form: MessageForm): number =>
		Object.entries(form.when).filter(([selector, value]) => when[selector] === value).length;
	const matches = ([selector, value]: [string, string]): boolean =>
		value === '*' || !(selector in when) || when[selector] === value;
	return listForms(message)
		.filter((form) => Object.entries(form.when).every(matches))
		.sort((a, b) => specificity(b) - specificity(a))[0];
}

/** Splits text at its placeholders and markup, which land at the odd indexes. */
export function splitAtPlaceholders(text: string): string[] {
	return text.split(/(?<=(?<!\\)(?:\\\\)*)(\{[^{}]*\})/);
}

/** The `{placeholders}` and `{#markup}` tags of a text, in order. */
export function listPlaceholders(text: string): string[] {
	return splitAtPlaceholders(text).filter((_, index) => index % 2 === 1);
}
