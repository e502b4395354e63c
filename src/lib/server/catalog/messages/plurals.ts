// Works out which plural forms a message needs in a language, from the CLDR rules in `Intl`.
import {
	findForm,
	listForms,
	formatSelection,
	type MessageForm,
	type Message,
	type Selection
} from './message.ts';

interface PluralSelector {
	selector: string;
	input: string;
	type: Intl.PluralRuleType;
}

const categoryOrder = ['zero', 'one', 'two', 'few', 'many', 'other'];
const commonNumbers = Array.from({ length: 201 }, (_, number) => number);
const rareNumbers = [1.5, 1_000_000];

export function listPluralSelectors(message: Message): PluralSelector[] {
	const declarations = typeof message === 'string' ? [] : (message[0].declarations ?? []);
	return declarations.flatMap((declaration) => {
		const [, selector, input] = /^local (\w+) = (\w+): plural\b/.exec(declaration) ?? [];
		const type = /type\s*=\s*ordinal/.test(declaration) ? 'ordinal' : 'cardinal';
		return selector && input ? [{ selector, input, type }] : [];
	});
}

function numbersInCategory(
	category: string,
	{ type }: PluralSelector,
	tag: string,
	candidates: number[]
): number[] {
	const rules = new Intl.PluralRules(tag, { type });
	return candidates.filter((number) => rules.select(number) === category);
}

/** A few numbers that select this form, as examples for a translator. */
export function listExampleNumbers(message: Message, when: Selection, tag: string): number[] {
	return listPluralSelectors(message).flatMap((plural) => {
		const category = when[plural.selector]?.replace('*', 'other') ?? '';
		const common = numbersInCategory(category, plural, tag, commonNumbers);
		return (
			common.length > 0 ? common : numbersInCategory(category, plural, tag, rareNumbers)
		).slice(0, 5);
	});
}

const isForOneNumber = (when: Selection): boolean =>
	Object.values(when).some((v) => /^\d+$/.test(v));

/** Whether a form may omit the number, as Arabic "two" may. Russian "one" may not: it is also 21. */
export function impliesNumber(message: Message, when: Selection, tag: string): boolean {
	const isNarrow = (plural: PluralSelector): boolean =>
		['zero', 'one', 'two'].includes(when[plural.selector] ?? '') &&
		numbersInCategory(when[plural.selector] ?? '', plural, tag, commonNumbers).length <= 2;
	return isForOneNumber(when) || listPluralSelectors(message).some(isNarrow);
}

/** The forms that a message with these selectors needs in a language. */
export function requiredForms(template: Message, tag: string): Selection[] {
	let needed = listForms(template).map(({ when }) => when);
	for (const { selector, type } of listPluralSelectors(template)) {
		const available: string[] = new Intl.PluralRules(tag, { type }).resolvedOptions()
			.pluralCategories;
		const categories = categoryOrder.filter((category) => available.includes(category));
		needed = needed.flatMap((when) =>
			isForOneNumber(when) || !(selector in when)
				? [when]
				: categories.map((category) => ({ ...when, [selector]: category }))
		);
	}
	return [...new Map(needed.map((when) => [formatSelection(when), when])).values()];
}

/** The forms that a translation lacks. `*` stands for "other" and for rare forms, not for the rest. */
export function missingForms(message: Message, source: Message, tag: string): Selection[] {
	const template = listPluralSelectors(message).length > 0 ? message : source;
	const isCovered = (when: Selection): boolean => {
		const form = findForm(message, when);
		return (
			!!form &&
			listPluralSelectors(template).every((plural) => {
				const category = when[plural.selector] ?? '*';
				if (category === 'other' || form.when[plural.selector] === category) return true;
				return numbersInCategory(category, plural, tag, commonNumbers).length === 0;
			})
		);
	};
	return requiredForms(template, tag).filter((when) => !isCovered(when));
}

/** The source form that a translated form is compared with. For a plural, that is always "other". */
export function generalForm(source: Message, when: Selection): MessageForm {
	const others = listPluralSelectors(source).map(({ selector }) => [selector, 'other']);
	const unset = listForms(source).flatMap((form) =>
		Object.keys(form.when).map((key) => [key, '*'])
	);
	const general = { ...Object.fromEntries(unset), ...when, ...Object.fromEntries(others) };
	return findForm(source, general) ?? (listForms(source).at(-1) as MessageForm);
}
