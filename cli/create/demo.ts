// Separates the demo's words from those that suit any shop.
import { existsSync, mkdirSync, readFileSync, writeFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'yaml';
import { root, languageOf } from '../../src/lib/server/catalog/project/config.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { deleteWhere } from '../locales/remove-locale.ts';
import { packsFolder, readPack, type Pack } from '../packs/pack.ts';
import { formatFile, formatJson } from '../shop/format.ts';

/**
 * The packs of the template's own languages, by code. The template keeps no second copy of their
 * words: such a pack is what the demo says, with `neutral/` in place of what is about the demo.
 */
export function demoPacks(shop: Shop): Record<string, Pack> {
	return Object.fromEntries(
		Object.keys(shop.config.languages).flatMap((code) => {
			const file = join(root, 'cli/create/neutral', `${code}.yaml`);
			const pack = existsSync(file)
				? buildPack(shop, code, parse(readFileSync(file, 'utf8')))
				: readPack(code);
			return pack ? [[code, pack]] : [];
		})
	);
}

function buildPack(shop: Shop, code: string, neutral: Omit<Pack, 'paths'>): Pack {
	const paths = Object.entries(shop.config.paths).flatMap(([route, words]) =>
		words && /\/[^[]/.test(route) ? [[route, words[code] ?? route]] : []
	);
	const pages = shop.content.pages.flatMap(({ id, texts }) =>
		texts[code] ? [[id, texts[code]]] : []
	);
	return structuredClone({
		messages: { ...shop.messages[code], ...neutral.messages },
		paths: Object.fromEntries(paths),
		pages: { ...Object.fromEntries(pages), ...neutral.pages }
	});
}

/** Lets the new shop add these languages later. The pack of a language in use gets the shop's messages. */
export async function writePacks(shop: Shop, packs: Record<string, Pack>): Promise<void> {
	for (const [code, { messages, paths, pages }] of Object.entries(packs)) {
		const folder = join(shop.root, packsFolder, code);
		const [json, yaml] = [join(folder, 'messages.json'), join(folder, 'site.yaml')];
		mkdirSync(folder, { recursive: true });
		writeFileSync(json, await formatJson(json, shop.messages[code] ?? messages));
		const text = `# Model-written.\n${stringify({ paths, pages }, { lineWidth: 0 })}`;
		writeFileSync(yaml, await formatFile(yaml, text));
	}
}

/** Leaves no product, post, picture or word of the demo. The pages become the packs' samples. */
export function removeDemo(shop: Shop, packs: Record<string, Pack>): void {
	const { config, content, contentDir, messages } = shop;
	Object.assign(content, { products: [], categories: [], journal: [], labels: {} });

	for (const { id, texts, images } of content.pages) {
		for (const { name } of images.splice(0)) rmSync(join(contentDir, 'pages', id, name));
		for (const [code, { pages }] of Object.entries(packs)) {
			if (!pages[id] || isDeepStrictEqual(texts[code], pages[id])) continue;
			deleteWhere(texts, (tag) => languageOf(config, tag) === code);
			texts[code] = { ...pages[id], body: pages[id].body?.trim() };
		}
	}
	for (const [code, pack] of Object.entries(packs)) {
		const own = messages[code] ?? {};
		for (const key of Object.keys(own)) own[key] = pack.messages[key] ?? own[key] ?? '';
	}
}
