// Checks the message files for `meridian check`: missing, unused and malformed messages.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { validateForm } from '../../src/lib/server/catalog/messages/validate.ts';
import {
	listForms,
	isStaffMessage,
	formatSelection,
	type Message
} from '../../src/lib/server/catalog/messages/message.ts';
import { missingForms } from '../../src/lib/server/catalog/messages/plurals.ts';
import { isShopTag, languageOf } from '../../src/lib/server/catalog/project/config.ts';
import { abbreviateList, type Finding } from '../../src/lib/server/catalog/project/finding.ts';
import { messageFile, settingsFile } from '../../src/lib/server/catalog/project/inlang.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';

type ShopMessages = Pick<Shop, 'config' | 'inlang' | 'messages'>;

/** The reference page's route, and the prefix of its message keys. */
const referencePage = { route: '/reference', prefix: 'reference_' };

/** Checks the default language's messages against the code, and every language against them. */
export function* checkMessages(
	shop: ShopMessages,
	usage: Map<string, string[]>
): Generator<Finding> {
	yield* checkUsage(shop, usage);
	for (const tag of Object.keys(shop.messages)) {
		if (isShopTag(shop.config, tag)) yield* checkLanguage(shop, tag);
	}
}

/** Deleting the reference page leaves its messages behind, and those must not stop a build. */
const isLeftOver = ({ config }: ShopMessages, key: string): boolean =>
	key.startsWith(referencePage.prefix) && !(referencePage.route in config.paths);

function* checkUsage(shop: ShopMessages, usage: Map<string, string[]>): Generator<Finding> {
	const file = messageFile(shop.inlang, shop.config.defaultLanguage);
	const sources = shop.messages[shop.config.defaultLanguage] ?? {};
	const unused = Object.keys(sources).filter((key) => !usage.has(key));

	for (const [key, files] of usage) {
		if (!Object.hasOwn(sources, key))
			yield { file, field: key, message: `It is missing, and ${abbreviateList(files)} uses it.` };
	}
	for (const key of unused.filter((key) => !isLeftOver(shop, key))) {
		yield {
			file,
			field: key,
			message: `It is unused: no file in src has m.${key}. Remove it from every language.`
		};
	}
	if (unused.some((key) => isLeftOver(shop, key))) {
		const message = 'The reference page is gone, so these are unused and can be removed.';
		yield { file, field: `${referencePage.prefix}*`, message, warning: true };
	}
}

function* checkLanguage(shop: ShopMessages, tag: string): Generator<Finding> {
	const { config, inlang } = shop;
	const file = messageFile(inlang, tag);
	const sources = shop.messages[config.defaultLanguage] ?? {};
	const messages = shop.messages[tag] ?? {};
	const language = languageOf(config, tag);
	const warning = config.languages[language]?.draft;

	const isMissing = (key: string): boolean =>
		!Object.hasOwn(messages, key) && !isLeftOver(shop, key) && !isStaffMessage(key);
	const missing = tag === language ? Object.keys(sources).filter(isMissing) : [];
	if (!warning) {
		yield* missing.map((field) => ({
			file,
			field,
			message: 'It is missing. Translate it, or mark the language as a draft.'
		}));
	} else if (missing.length > 0) {
		yield { file, message: `Missing from this draft: ${abbreviateList(missing)}.`, warning };
	}

	for (const [key, message] of Object.entries(messages)) {
		const source = sources[key];
		const findings =
			source === undefined
				? [
						{
							message: `It is unused: ${messageFile(inlang, config.defaultLanguage)} has no such key.`
						}
					]
				: checkTranslation(message, source, tag, warning);
		for (const finding of findings) yield { file, field: key, ...finding };
	}
}

function* checkTranslation(
	message: Message,
	source: Message,
	tag: string,
	isDraft?: boolean
): Generator<Omit<Finding, 'file'>> {
	const missing = missingForms(message, source, tag).map((when) => `"${formatSelection(when)}"`);
	if (missing.length > 0) {
		yield {
			message: `It lacks a form that ${tag} needs: ${missing.join(', ')}.`,
			warning: isDraft
		};
	}
	for (const form of listForms(message)) {
		const name = formatSelection(form.when);
		const isEmpty = !form.text.trim();
		const problems = isEmpty
			? ['It is empty, and would show as a blank.']
			: validateForm(form, message, source, tag).map(({ text }) => text);
		for (const problem of problems)
			yield { message: name ? `"${name}": ${problem}` : problem, warning: isEmpty && isDraft };
	}
}

/**
 * Paraglide has its own list of locales, and gives no warning when that differs from the shop's.
 */
export function* checkInlangSettings({ root, config, inlang }: Shop): Generator<Finding> {
	const file = settingsFile;
	if (inlang.baseLocale !== config.defaultLanguage) {
		yield {
			file,
			field: 'baseLocale',
			message: `Write "${config.defaultLanguage}", the default language.`
		};
	}

	const languages = Object.keys(config.languages);
	const regional = languages
		.flatMap((language) => Object.keys(config.markets).map((market) => `${language}-${market}`))
		.filter((tag) => existsSync(join(root, messageFile(inlang, tag))));
	for (const tag of [...languages, ...regional].filter((tag) => !inlang.locales.includes(tag))) {
		yield {
			file,
			field: 'locales',
			message: `Add "${tag}", or ${messageFile(inlang, tag)} is never read.`
		};
	}

	for (const tag of inlang.locales.filter((tag) => !isShopTag(config, tag))) {
		const message = `The shop has no "${tag}". Remove it, or run "npx meridian locale add ${tag}".`;
		yield { file, field: 'locales', message, warning: true };
	}
}
