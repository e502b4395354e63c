import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { fileSource } from '../content/file-source.ts';
import { editYaml } from './edit-file.ts';
import { contentReadOnlyReason, saveContent, ConflictError, entryVersion } from './save-content.ts';

let root;
const facts = (id) => join(root, 'products', id, 'product.yaml');
const load = () => fileSource(root).load();

beforeEach(() => {
	const scratch = scratchFolder();
	root = scratch.path;
	for (const id of ['cup', 'mug']) {
		mkdirSync(join(root, 'products', id), { recursive: true });
		writeFileSync(facts(id), `# Ask the potter\nsku: ${id}\nprice: 10\n`);
		writeFileSync(join(root, 'products', id, 'en.md'), `---\ntitle: ${id}\n---\n`);
	}
	return scratch.remove;
});

const edit = (id, fields, seen) =>
	saveContent({
		root,
		seen,
		plan: (changes) =>
			changes.write(
				facts(id),
				editYaml(readFileSync(facts(id), 'utf8'), (old) => ({ ...old, ...fields }))
			)
	});

async function runningShop(folder = root) {
	const source = fileSource(folder);
	const shop = { content: await source.load() };
	onTestFinished(source.watch(async () => (shop.content = await source.load())));
	return shop;
}

test('a save keeps comments, and the running shop has it at once without reading the rest', async () => {
	const shop = await runningShop();
	const [cup] = shop.content.products;
	await edit('mug', { price: '12' }, shop.content.version);
	expect(readFileSync(facts('mug'), 'utf8')).toBe('# Ask the potter\nsku: mug\nprice: 12\n');
	expect(shop.content.products[1].price).toBe('12');
	expect(shop.content.products[0]).toBe(cup);
	expect(readdirSync(root)).toEqual(['products']);
});

test.each([
	[{ price: 'dear' }, /price: Write an amount/],
	[{ sku: 'cup' }, /cup uses cup too/],
	[{ category: 'none' }, /no category/]
])('%o is refused before anything is written', async (fields, cause) => {
	const { version } = await load();
	await expect(edit('mug', fields, version)).rejects.toThrow(cause);
	expect((await load()).version).toBe(version);
});

test('of two saves from one version, the second is a conflict', async () => {
	const { version } = await load();
	const results = await Promise.allSettled(
		['11', '12'].map((price) => edit('mug', { price }, version))
	);
	expect(results.map(({ reason }) => reason)).toEqual([undefined, expect.any(ConflictError)]);
	expect((await load()).products[1].price).toBe('11');
});

test('an edit by hand is a conflict, even before an event has reported it', async () => {
	const { content } = await runningShop();
	writeFileSync(facts('mug'), 'sku: mug\nprice: 99\n');
	await expect(edit('mug', { price: '12' }, content.version)).rejects.toThrow(ConflictError);
});

test("an entry's version survives edits of other entries, but not of its own", async () => {
	const seen = entryVersion('products', (await load()).products[1]);
	await edit('cup', { price: '11' });
	await edit('mug', { price: '12' }, seen);
	await expect(edit('mug', { price: '13' }, seen)).rejects.toThrow(ConflictError);
});

test('a lock that a dead process left behind is taken over', async () => {
	mkdirSync(join(root, '.saving'));
	utimesSync(join(root, '.saving'), 0, 0);
	expect((await edit('mug', { price: '12' })).after.products[1].price).toBe('12');
});

test('content from an API, or in a folder that takes no files, cannot be edited', () => {
	expect(contentReadOnlyReason({ CONTENT_DIR: root })).toBeUndefined();
	expect(contentReadOnlyReason({ CONTENT_DIR: root, CONTENT_API_URL: 'http://api.invalid' })).toBe(
		'api'
	);
	expect(contentReadOnlyReason({ CONTENT_DIR: join(root, 'gone') })).toBe('read-only');
});

test('a shop that names its folder by a relative path takes a save to the absolute one', async () => {
	const shop = await runningShop(relative('.', root));
	await edit('mug', { price: '12' });
	expect(shop.content.products.map(({ price }) => price)).toEqual(['10', '12']);
});
