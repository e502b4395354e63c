import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from '../../support/project.ts';

/** Does what a recipe prints. Each code block is a command, or belongs to the file named just before it. */
export async function applyRecipe(text, cwd) {
	for (const [, intro, language, code] of text.matchAll(/([^\n]*)\n\n```(\w+)\n([^]*?)```/g)) {
		if (language === 'sh') {
			await succeed('sh', ['-c', code], { cwd });
			continue;
		}
		const [, verb, name] = /^(Create|Add) [^`]*`([^`]+)`/.exec(intro) ?? [];
		if (!name) throw new Error(`This code block names no file: ${intro}`);
		const file = join(cwd, name);
		if (verb === 'Create') writeFileSync(file, code, { flag: 'wx' });
		else if (language !== 'json') appendFileSync(file, code);
		else {
			const messages = readFileSync(file, 'utf8').replace(/\s*}\s*$/, '');
			const added = Object.entries(JSON.parse(code)).map(
				([key, text]) => `\t"${key}": ${JSON.stringify(text)}`
			);
			writeFileSync(file, `${[messages, ...added].join(',\n')}\n}\n`);
		}
	}
}
