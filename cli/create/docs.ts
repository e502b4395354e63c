// Fits the manual to a created shop.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { listFiles, rewriteFile } from './edit-files.ts';

const listPages = (root: string): string[] =>
	listFiles(root, 'docs').filter((file) => file.endsWith('.md'));

/** Deletes what stands between `<!-- marker -->` and `<!-- /marker -->`. */
export async function removePassages(root: string, marker: string): Promise<void> {
	const [open, close] = [`<!-- ${marker} -->`, `<!-- /${marker} -->`];
	for (const page of listPages(root))
		await rewriteFile(root, page, (text) => {
			const [first = '', ...passages] = text.split(open);
			const parts = passages.map((passage) => passage.split(close));
			if (first.includes(close) || parts.some(({ length }) => length !== 2))
				throw new Error(`${page} needs one ${close} after each ${open}. Nothing was written.`);
			return first + parts.map(([, rest]) => rest).join('');
		});
}

/** A link to a file that the shop lacks becomes plain words. A table row about a lost page goes. */
export async function removeDeadLinks(root: string): Promise<void> {
	const codeOrLink = /(`+)[^]*?\1|!?\[([^\]]+)\]\(([^):#]+)(?:#[^)]*)?\)/g;
	for (const page of listPages(root)) {
		const isDead = (path = ''): boolean =>
			path !== '' && !existsSync(join(root, posix.dirname(page), decodeURI(path)));
		const isAboutLostPage = (line: string): boolean =>
			line.startsWith('|') &&
			[...line.matchAll(codeOrLink)].some(([, , , path]) => path?.endsWith('.md') && isDead(path));
		await rewriteFile(root, page, (text) =>
			text
				.split('\n')
				.filter((line) => !isAboutLostPage(line))
				.join('\n')
				.replace(codeOrLink, (match, _, words, path) => (isDead(path) ? words : match))
		);
	}
}
