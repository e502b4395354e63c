// Loads a project's config, messages, content and translation lock into one object, for the commands
// and the translation editor.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { fileSource } from '../content/file-source.ts';
import type { Content } from '../content/model.ts';
import { ContentError, type Problem } from '../content/problems.ts';
import { collectProblems } from '../content/read-files.ts';
import type { Messages } from '../messages/message.ts';
import { config, configFile, root as ownRoot, type Config } from './config.ts';
import { readMessages, readSettings, settingsFile, type InlangSettings } from './inlang.ts';
import { readJson } from './read-json.ts';

/** Everything in a project that has a language. A command changes a copy, and then saves it. */
export interface Shop {
	root: string;
	contentDir: string;
	config: Config;
	inlang: InlangSettings;
	/** By language (`de`) or full locale (`de-CH`), like `lock`. */
	messages: Record<string, Messages>;
	content: Content;
	/** The source text that each translation was made from. See translations/lock.ts. */
	lock: Record<string, Record<string, string>>;
}

export const lockFile = 'translations.lock.json';

const lockSchema = z.record(z.string(), z.record(z.string(), z.string()));

const emptyContent: Content = {
	products: [],
	categories: [],
	pages: [],
	journal: [],
	labels: {},
	version: ''
};

export type Project = Omit<Shop, 'contentDir' | 'content'>;

export const resolveContentDir = (root: string, folder?: string): string =>
	folder ? resolve(folder) : join(root, 'content');

/** Used when a build is served from a folder that has no project files. */
const emptyInlangSettings: InlangSettings = {
	baseLocale: config.defaultLanguage,
	locales: [],
	modules: [],
	'plugin.inlang.messageFormat': { pathPattern: '' }
};

function collectProject(root: string, problems: Problem[]): Project {
	const isBuildOnly = ![settingsFile, configFile].some((file) => existsSync(join(root, file)));
	const inlang = isBuildOnly ? emptyInlangSettings : readSettings(root);
	const messages = Object.fromEntries(
		inlang.locales.map((tag) => [
			tag,
			collectProblems(problems, () => readMessages(root, inlang, tag)) ?? {}
		])
	);
	const lock = collectProblems(problems, () => readJson(root, lockFile, lockSchema)) ?? {};
	return { root, config, inlang, messages, lock };
}

/** Reads everything except the content. */
export function readProject(root: string): Project {
	const problems: Problem[] = [];
	const project = collectProject(root, problems);
	if (problems.length > 0) throw new ContentError(problems);
	return project;
}

/** Reads the project. If any file is invalid, the error names them all. */
export async function readShop(
	folder = process.env.CONTENT_DIR?.trim(),
	root = ownRoot
): Promise<Shop> {
	const problems: Problem[] = [];
	const project = collectProject(root, problems);

	// A shop that takes its content from an API may have no content folder.
	const contentDir = resolveContentDir(root, folder);
	let content = emptyContent;
	try {
		if (folder || existsSync(contentDir)) content = await fileSource(contentDir).load();
	} catch (error) {
		if (!(error instanceof ContentError)) throw error;
		problems.push(
			...error.problems.map((problem) => ({ ...problem, file: problem.file.replace(root, '') }))
		);
	}

	if (problems.length > 0) throw new ContentError(problems);
	return { ...project, contentDir, content };
}
