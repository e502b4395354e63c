import { basename, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { parseLocale } from '../../src/lib/server/catalog/project/parse-locale.ts';
import { config } from '../../src/lib/server/catalog/project/config.ts';
import { packCodes } from '../packs/pack.ts';

export interface Answers {
	name: string;
	defaultLocale: string;
	locales: string[];
	demoProducts: boolean;
	reference: boolean;
	admin: boolean;
	accounts: boolean;
	shop: boolean;
}

export type Flags = Partial<Omit<Answers, 'locales'>> & { locales?: string[]; yes?: boolean };

function readName(text: string): string {
	if (/^[^\p{Cc}]{1,100}$/u.test(text.trim())) return text.trim();
	throw new Error('Write a name of 1 to 100 characters, on one line.');
}

/** A locale stays as it was typed: `en` and `en-US` mean different things beside another language. */
function readLocale(text: string): string {
	parseLocale(config, text);
	return text.trim();
}

function readLocales(text: string): string[] {
	return text
		.split(/[\s,;]+/)
		.filter((name) => name && name !== 'none')
		.map(readLocale);
}

function readYesOrNo(text: string): boolean {
	if (/^(y|yes|n|no)$/i.test(text)) return /^y/i.test(text);
	throw new Error('Answer yes or no.');
}

/** Takes each answer from its flag, or else asks. With `--yes` or no terminal, the suggestion stands. */
export async function askQuestions(folder: string, flags: Flags): Promise<Answers> {
	const { shop = true } = flags;
	if (!shop && (flags.demoProducts || flags.reference))
		throw new Error(
			'The demo and the reference page are about products, so --no-shop leaves them out.'
		);
	const terminal =
		process.stdin.isTTY && !flags.yes ? createInterface(process.stdin, process.stdout) : undefined;
	const lines = terminal?.[Symbol.asyncIterator]();

	async function ask<T>(
		question: string,
		flag: string | undefined,
		suggestion: string,
		read: (text: string) => T
	): Promise<T> {
		if (flag !== undefined || !terminal) return read(flag ?? suggestion);
		for (;;) {
			terminal.setPrompt(`${question} (${suggestion}) `);
			terminal.prompt();
			const line = await lines?.next();
			if (!line || line.done) throw new Error('\nStopped. Nothing was written.');
			try {
				return read(line.value.trim() || suggestion);
			} catch (error) {
				console.error((error as Error).message);
			}
		}
	}

	const translated = [...new Set([...Object.keys(config.languages), ...packCodes()])].sort();
	const title = basename(resolve(folder))
		.replace(/[-_]+/g, ' ')
		.replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());
	try {
		return {
			name: await ask(`What is the ${shop ? 'shop' : 'site'} called?`, flags.name, title, readName),
			defaultLocale: await ask(
				'Its default locale, such as de or en-GB?',
				flags.defaultLocale,
				config.defaultLanguage,
				readLocale
			),
			locales: await ask(
				`Other locales? ${translated.join(', ')} come translated.`,
				flags.locales?.join(),
				'none',
				readLocales
			),
			demoProducts:
				shop &&
				(flags.demoProducts ??
					(await ask('Keep the demo products?', undefined, 'yes', readYesOrNo))),
			reference:
				shop &&
				(flags.reference ?? (await ask('Keep the reference page?', undefined, 'yes', readYesOrNo))),
			admin: flags.admin ?? true,
			accounts: shop && (flags.accounts ?? true),
			shop
		};
	} finally {
		terminal?.close();
	}
}
