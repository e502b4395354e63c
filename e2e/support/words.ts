import { existsSync, readFileSync } from 'node:fs';
import { decodeText } from '#lib/server/files/decode.ts';

const settings = JSON.parse(readFileSync('project.inlang/settings.json', 'utf8'));
const patterns = [settings['plugin.inlang.messageFormat'].pathPattern].flat();

/** A message as a locale shows it, to find things by their label: `say('cart_add', locale)`. */
export function say(key, locale, inputs = {}) {
	const message = locale.chain
		.flatMap((tag) => patterns.map((pattern) => pattern.replace('{locale}', tag)))
		.filter(existsSync)
		.map((file) => JSON.parse(decodeText(readFileSync(file), 'windows-1252'))[key])
		.find(Boolean);
	if (typeof message !== 'string') throw new Error(`There is no plain message "${key}".`);
	return message.replace(/\{(\w+)\}/g, (_, name) => inputs[name]);
}
