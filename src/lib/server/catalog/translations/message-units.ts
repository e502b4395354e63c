// Lists the interface messages as translation units, one for each plural form, and applies
// translations to them.
import { type TranslationProblem, validateForm } from '../messages/validate.ts';
import {
	findForm,
	listForms,
	isStaffMessage,
	formatSelection,
	listPlaceholders,
	parseSelection,
	type MessageForm,
	type Message,
	type Selection
} from '../messages/message.ts';
import {
	listExampleNumbers,
	generalForm,
	impliesNumber,
	missingForms,
	requiredForms
} from '../messages/plurals.ts';
import { languageOf, listSourceTags } from '../project/config.ts';
import type { Shop } from '../project/read-shop.ts';
import { createUnit, type ApplyEdits, type TranslationUnit } from './unit.ts';

interface TranslatableMessage {
	source: Message;
	sourceTag?: string;
	/** The message that gives the translation its selectors: the translation itself, or the source. */
	template: Message;
	forms: { when: Selection; source: string; sourcePart: string; translation: string }[];
}

/** The forms of one message in a tag: those that it has, and those that its language still needs. */
function getTranslatableMessage(
	{ config, messages }: Shop,
	tag: string,
	key: string
): TranslatableMessage {
	const sourceTag = listSourceTags(config, tag).find((from) => messages[from]?.[key] !== undefined);
	const source = (sourceTag && messages[sourceTag]?.[key]) ?? '';
	const own = messages[tag]?.[key];
	const missing = own === undefined ? requiredForms(source, tag) : missingForms(own, source, tag);
	const kept = typeof own === 'string' && missing.length > 0 ? undefined : own;
	const forms =
		kept === undefined
			? requiredForms(source, tag).map((when) => ({ when, text: '' }))
			: [...listForms(kept), ...missing.map((when) => ({ when, text: '' }))];

	const findSourceForm = (when: Selection): MessageForm =>
		(formatSelection(when) && findForm(source, when)) || generalForm(source, when);
	return {
		source,
		sourceTag,
		template: kept ?? source,
		forms: forms.map(({ when, text }) => {
			const from = findSourceForm(when);
			return { when, source: from.text, sourcePart: formatSelection(from.when), translation: text };
		})
	};
}

/** A language that sets this message to its own code has a translated back office. */
const adminLanguageKey = 'admin_language_tag';

export function listMessageUnits(shop: Shop, tag: string): TranslationUnit[] {
	const language = languageOf(shop.config, tag);
	const hasBackOffice = shop.messages[language]?.[adminLanguageKey] === language;
	return Object.keys(shop.messages[shop.config.defaultLanguage] ?? {}).flatMap((name) => {
		const { source, sourceTag, template, forms } = getTranslatableMessage(shop, tag, name);
		return forms.map(({ when, ...texts }) => {
			const examples = listExampleNumbers(template, when, tag);
			const tags = [...new Set(listPlaceholders(generalForm(source, when).text))];
			const context = [
				formatSelection(when) &&
					`The form "${Object.values(when).join(', ')}"${examples.length > 0 ? `, for ${examples.join(', ')}` : ''}.`,
				tags.length > 0 && `Keep ${tags.join(' ')} untranslated.`,
				impliesNumber(template, when, tag) && 'The number may be left out.',
				name === adminLanguageKey && `Write ${language} once the admin_ messages are translated.`
			];
			return createUnit({
				kind: 'message',
				name,
				part: formatSelection(when),
				...texts,
				sourceTag,
				examples,
				optional: isStaffMessage(name) && !hasBackOffice,
				context: context.filter(Boolean).join(' ')
			});
		});
	});
}

const emptyForm: TranslationProblem = {
	cause: 'empty',
	text: 'This form is empty, so the other forms of the message were not taken.'
};

/** A message is written whole or not at all: where a form is missing, Paraglide shows the key. */
export const applyMessageEdits: ApplyEdits = function* (shop, tag, edits) {
	const units = listMessageUnits(shop, tag);
	const texts = new Map(edits.map(({ unit, text }) => [unit.id, text]));
	const language = languageOf(shop.config, tag);

	for (const key of new Set(edits.map(({ unit }) => unit.name))) {
		const { template } = getTranslatableMessage(shop, tag, key);
		const original = shop.messages[shop.config.defaultLanguage]?.[key] ?? '';
		const inherits = tag !== language && shop.messages[language]?.[key] !== undefined;
		const forms = units
			.filter(({ name }) => name === key)
			.map((unit) => ({
				unit,
				text: texts.get(unit.id) ?? unit.translation
			}));
		const mayBeMissing = tag !== language || shop.config.languages[tag]?.draft;
		if (mayBeMissing && forms.every(({ text }) => !text)) {
			delete shop.messages[tag]?.[key];
			continue;
		}
		if (inherits) for (const form of forms) form.text ||= form.unit.source;

		const problems = forms.flatMap(({ unit, text }): [TranslationUnit, TranslationProblem][] => {
			const form = { when: parseSelection(unit.part), text };
			const found = text ? validateForm(form, template, original, tag) : [emptyForm];
			const all = found.map((problem) => problem.text).join(' ');
			return found[0] ? [[unit, { ...found[0], text: all }]] : [];
		});
		yield* problems;
		if (problems.length > 0) continue;

		const match = Object.fromEntries(forms.map(({ unit, text }) => [unit.part, text]));
		if (!shop.inlang.locales.includes(tag)) shop.inlang.locales.push(tag);
		(shop.messages[tag] ??= {})[key] =
			typeof template === 'string' ? (match[''] ?? '') : [{ ...template[0], match }];
	}
};
