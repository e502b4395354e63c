import { join } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { collections } from '#lib/server/catalog/content/model.ts';
import { splitAtPlaceholders } from '#lib/server/catalog/messages/message.ts';
import { readShop } from '#lib/server/catalog/project/read-shop.ts';
import { copyProject } from '../../tests/support/project.ts';
import { startShop } from '../../tests/support/shop.ts';
import { ensureProduct } from '../support/stock-up.ts';
import { grow } from './pseudo-text.js';

/** Grows the even parts. The odd ones are placeholders or URLs. */
const growParts = (parts) => parts.map((part, index) => (index % 2 ? part : grow(part))).join('');
const growMessage = (text) => growParts(splitAtPlaceholders(text));
const growMarkdown = (text) => growParts(text.split(/(\]\([^)]*\)|&\w+;)/));

function translate({ messages, content }) {
	const change = (record, key, how) => record[key] && (record[key] = how(record[key]));
	for (const ofTag of Object.values(messages)) {
		for (const [key, message] of Object.entries(ofTag)) {
			if (typeof message === 'string') change(ofTag, key, growMessage);
			else for (const form in message[0].match) change(message[0].match, form, growMessage);
		}
	}
	const entries = collections.flatMap((name) => content[name]);
	for (const text of entries.flatMap(({ texts }) => Object.values(texts))) {
		for (const field of ['title', 'summary', 'seoTitle', 'seoDescription', 'imageAlt'])
			change(text, field, grow);
		change(text, 'body', growMarkdown);
	}
	for (const labels of Object.values(content.labels))
		for (const key in labels) change(labels, key, grow);
}

/** Builds and serves a copy of the shop in pseudo text, so that none can reach the real build. */
export default async function start() {
	const project = copyProject();
	try {
		const content = join(project.path, 'content');
		await ensureProduct(content);
		const before = { ...(await readShop(content)), root: project.path };
		const after = structuredClone(before);
		translate(after);
		// In a created shop the command is TypeScript in node_modules, which Playwright cannot load.
		const options = { parentURL: import.meta.url, tsconfig: false };
		const { planChanges } = await tsImport('#cli/shop/plan-changes.ts', options);
		(await planChanges(before, after)).apply();
		await project.build();

		const shop = await startShop(
			{ NODE_OPTIONS: '--import ./e2e/pseudo/mark-intl.js' },
			{ cwd: project.path }
		);
		process.env.SHOP_URL = shop.url;
		return () => shop.stop().finally(project.remove);
	} catch (error) {
		project.remove();
		throw error;
	}
}
