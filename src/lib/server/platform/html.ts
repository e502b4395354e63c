export interface Html {
	markup: string;
}

type Part = string | undefined | Html | Part[];

function toMarkup(part: Part = ''): string {
	if (Array.isArray(part)) return part.map((item) => toMarkup(item)).join('');
	if (typeof part !== 'string') return part.markup;
	return part.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag for HTML outside Svelte, such as mail. It escapes every string put into it. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
	return { markup: String.raw({ raw: strings }, ...parts.map((part) => toMarkup(part))) };
}
