import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { Text } from '../../src/lib/server/catalog/content/model.ts';
import type { Messages } from '../../src/lib/server/catalog/messages/message.ts';

/** A language pack: the messages, paths and sample pages that a new language starts with. */
export interface Pack {
	messages: Messages;
	/** By route id. */
	paths: Record<string, `/${string}`>;
	/** By the page's folder name. */
	pages: Record<string, Text>;
}

/** Each pack is a folder in here, with messages.json and site.yaml. */
export const packsFolder = 'cli/packs';

/** The country that a pack is written for, if that is not the language's most likely one. */
export const packCountries: Record<string, string> = { pt: 'PT' };

export function packCodes(): string[] {
	return readdirSync(import.meta.dirname).filter((name) =>
		existsSync(join(import.meta.dirname, name, 'site.yaml'))
	);
}

/** Maps codes for the same written language, such as `zh` and `zh-Hans`, to one string. */
function languageAndScript(code: string): string {
	const { language, script } = new Intl.Locale(code).maximize();
	return `${language}-${script}`;
}

export function findPackCode(codes: string[], language: string): string | undefined {
	return codes.find((code) => languageAndScript(code) === languageAndScript(language));
}

export function readPack(language: string): Pack | undefined {
	const code = findPackCode(packCodes(), language);
	if (!code) return undefined;
	const read = (name: string): string =>
		readFileSync(join(import.meta.dirname, code, name), 'utf8');
	const messages: Messages = JSON.parse(read('messages.json'));
	delete messages.$schema;
	return { messages, ...parse(read('site.yaml')) };
}
