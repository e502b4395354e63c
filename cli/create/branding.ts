// Puts the shop's name where the template's was: in the config, content, icon, package and README.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { collections } from '../../src/lib/server/catalog/content/model.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { formatFile } from '../shop/format.ts';
import { editJson } from './edit-files.ts';
import { editOwnPackage, type LockFile, type Manifest } from './packages.ts';
import type { Answers } from './questions.ts';

export function nameShop({ root, config, content }: Shop, name: string): void {
	const words = name
		.normalize('NFKD')
		.replace(/\p{M}/gu, '')
		.toLowerCase()
		.match(/[a-z0-9]+/g);
	const slug = words?.join('-').slice(0, 60).replace(/-$/, '') ?? 'shop';
	const former = config.brand;
	config.brand = { ...former, name, email: `hello@${slug}.example` };

	// In a body the former name may be the common noun, so only the email address changes there.
	for (const text of collections.flatMap((collection) =>
		content[collection].flatMap(({ texts }) => Object.values(texts))
	)) {
		if (text.summary) text.summary = text.summary.replaceAll(former.name, () => name);
		if (text.body) text.body = text.body.replaceAll(former.email, config.brand.email);
	}

	writeFavicon(root, name);
	editOwnPackage(root, (own) => (own.name = slug));
	editJson<Manifest>(root, 'package.json', (manifest) => (manifest.description = name));
	editJson<LockFile>(root, 'package-lock.json', (lock) => (lock.name = slug));
}

/** The icon is the first letter of the name. */
function writeFavicon(root: string, name: string): void {
	const initial = /[\p{L}\p{N}]\p{M}*/u.exec(name)?.[0].toUpperCase() ?? '';
	writeFileSync(
		join(root, 'static/favicon.svg'),
		`<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32" viewBox="0 0 32 32"><circle cx="16" cy="16" r="16" fill="#9a4a2b"/><text x="16" y="23" fill="#fff" font-family="Georgia, serif" font-size="20" text-anchor="middle">${initial}</text></svg>\n`
	);
}

const shopTasks = `| Set tax, shipping, rates, bank details and the email address | Edit \`shop.config.ts\` |
| Write the pages, such as about, shipping and privacy | Edit \`content/\`; the sample text and its translations are model-written |
| Bring products from Shopify or WooCommerce | \`npx meridian import products.csv\` |
| Add a language | \`npx meridian locale add sv\` |
| Sell to more countries | \`npx meridian market add AT NL\` |
| Send text to a translator | \`npx meridian translations export sv\` |
| See what is untranslated, and what stands before the first order | \`npx meridian check\` |
`;

const siteTasks = `| Set the name and the email address | Edit \`shop.config.ts\` |
| Write pages and posts | Edit \`content/\`; the sample text and its translations are model-written |
| Add a language | \`npx meridian locale add sv\` |
| Send text to a translator | \`npx meridian translations export sv\` |
| See what is untranslated, and what is left before the launch | \`npx meridian check\` |
`;

export async function writeReadme({ root, config }: Shop, { shop }: Answers): Promise<void> {
	const text = `# ${config.brand.name.replace(/[\\`*_[\]<>#&]/g, '\\$&')}

A SvelteKit ${shop ? 'shop' : 'site'} in ${config.listedLocales.join(', ')}, made from the Meridian template. It needs Node 20.20 or later.

\`\`\`sh
npm start   # installs, builds and serves it
npm test    # runs the checks and tests
\`\`\`

| To | Do this |
| --- | --- |
${shop ? shopTasks : siteTasks}
Run \`npm start\` or \`npm install\` once before any \`npx meridian\`. The manual is in [docs](docs).

The \`meridian\` command and its language packs are a dependency, \`vendor/meridian-cli.tar\`: commit that file with the rest. Where the manual names a file in \`cli/\`, you can read it in \`node_modules/meridian-cli/\`.
`;
	const file = join(root, 'README.md');
	writeFileSync(file, await formatFile(file, text));
}
