import { existsSync, readFileSync } from 'node:fs';
import { getDefaultCodePage, decodeText } from '#lib/server/platform/files/decode.ts';

const read = {};

function messagesOf(tag) {
	const file = `messages/${tag}.json`;
	read[tag] ??= existsSync(file)
		? JSON.parse(decodeText(readFileSync(file), getDefaultCodePage(tag)))
		: {};
	return read[tag];
}

/** A message as a locale shows it, to find things by their label: `say('cart_add', locale)`. */
export function say(key, locale, inputs = {}) {
	const message = locale.chain.map((tag) => messagesOf(tag)[key]).find(Boolean);
	if (typeof message !== 'string') throw new Error(`There is no plain message "${key}".`);
	return message.replace(/\{(\w+)\}/g, (_, name) => inputs[name]);
}
