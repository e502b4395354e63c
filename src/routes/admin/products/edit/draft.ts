// The state of the product form, which the page and its action share.
import { createContext } from 'svelte';

/**
 * The form's fields by name: `title`, `prices.EUR`, and for what a product has several of,
 * `option.KEY.name`, `picture.KEY.remove`, `variant.KEY.sku`. A field that is left out is empty.
 */
export type FieldValues = Record<string, string | undefined>;

/** A product as it is being edited: all that the form shows and sends back. */
export interface ProductDraft {
	values: FieldValues;
	/** The values that the form opened with. Only a field that differs from them is saved. */
	initial: FieldValues;
	/** The product's version at that time. */
	version: string;
	/** Error messages by field name. */
	errors: FieldValues;
	focus?: string;
}

export const textFields = ['title', 'summary', 'body', 'imageAlt', 'keywords'] as const;

/** Lists the variants or options in order. A group is the prefix of its fields' names: `variant.KEY.`. */
export function listGroups(values: FieldValues, kind: 'variant' | 'option'): string[] {
	const first = kind === 'variant' ? /^(variant\.\w+\.)sku$/ : /^(option\.\w+\.)name$/;
	return Object.keys(values).flatMap((name) => first.exec(name)?.[1] ?? []);
}

/** The field for a variant's value of an option. */
export const choiceField = (variant: string, option: string): string => `${variant}${option}value`;

export const isChanged = ({ values, initial }: ProductDraft, name: string): boolean =>
	(values[name] ?? '') !== (initial[name] ?? '');

/** The variants, without those that are marked for removal or were added and left blank. */
export function keptVariants({ values, initial }: ProductDraft): string[] {
	const filled = Object.keys(values).filter((name) => values[name]);
	return listGroups(values, 'variant').filter(
		(group) =>
			!values[`${group}remove`] &&
			(initial[`${group}sku`] || filled.some((name) => name.startsWith(group)))
	);
}

/** An option whose name is emptied is removed. */
export const keptOptions = ({ values }: ProductDraft): string[] =>
	listGroups(values, 'option').filter((group) => values[`${group}name`]);

/** Gives each field component the draft, so that it need not be passed down as a prop. */
export const [getForm, setForm] = createContext<() => { draft: ProductDraft; isLocked: boolean }>();
