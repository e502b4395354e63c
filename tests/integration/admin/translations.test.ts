import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { basePath, defaultLanguage } from '#config';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { adminPath, startEditableShop } from '../../support/staff.ts';
import { manyProductFiles, productFiles, productPath } from '../../support/written-content.ts';
import { readProductFile, newTranslator, target, messageText } from './translator.ts';

const { tag } = target;
const item = (number) => `content:products/item${number}`;

let shop, staff;
beforeAll(async () => {
	shop = await startEditableShop({
		...manyProductFiles(12),
		...productFiles('new', { tags: [defaultLanguage] }),
		[`products/item1/${tag}.md`]: `---\n# As on the box\ntitle: Old # short\nslug: item1-${tag.toLowerCase()}\n---\n\nText.\n`,
		[`labels/${defaultLanguage}.yaml`]: '# Materials\nclay: Clay\n'
	});
	staff = await newTranslator(shop);
});
afterAll(() => shop.stop());

const lock = () => join(shop.project.path, 'translations.lock.json');

test('a save keeps the file’s comments, and the very next request for the cached page shows it', async () => {
	const form = await staff.edit(item(1));
	const live = productPath('item1', target);
	expect(form.html).toContain(`href="${live}"`);
	expect(form.attributes.title).toMatchObject({ lang: tag, dir: target.dir });
	expect((await staff.request(live)).text).toContain('Old');

	const title = 'No: <b>"1"</b> & #2';
	expect((await form.save({ title, body: '---\n\nTwo\n\nlines' })).status).toBe(303);
	expect((await staff.request(live)).text).toContain(title);
	expect(readProductFile(shop, 'item1')).toMatch(
		/# As on the box\ntitle: .* # short\n[^]*Two\n\nlines\n$/
	);
});

test('an invalid field is named, nothing is saved, and the typed text stays', async () => {
	const before = readProductFile(shop, 'item2');
	let form = await staff.edit(item(2));
	for (const [slug, messageKey] of [
		['Not a slug', 'admin_fault_slug'],
		[`item3-${tag.toLowerCase()}`, 'admin_fault_taken'],
		['a'.repeat(200_000), 'admin_fault_long']
	]) {
		form = await form.save({ title: 'Typed', slug });
		expect(form).toMatchObject({ status: 400, values: { title: 'Typed', slug } });
		expect(form.errors).toEqual({ slug: messageText(form, messageKey) });
		expect(readProductFile(shop, 'item2')).toBe(before);
	}
	expect((await form.save({ slug: 'fixed' })).status).toBe(303);
	expect(readProductFile(shop, 'item2')).toContain('title: Typed');
	expect((await staff.request(productPath('item2', target))).location).toMatch(/\/fixed$/);
});

test('a slug can be removed, and given again', async () => {
	for (const slug of ['', `item3-${tag.toLowerCase()}`])
		expect((await (await staff.edit(item(3))).save({ slug })).status).toBe(303);
	expect((await staff.request(productPath('item3', target))).status).toBe(200);
});

test('when two people save one text at once, the second sees the conflict and may overwrite', async () => {
	const form = await staff.edit(item(4));
	const responses = await Promise.all(['Hers', 'His'].map((title) => form.save({ title })));
	expect(responses.map(({ status }) => status).sort()).toEqual([303, 409]);

	const refused = responses.find(({ status }) => status === 409);
	const theirs = refused.values.title === 'Hers' ? 'His' : 'Hers';
	expect(refused.errors.title).toBe(messageText(refused, 'admin_fault_conflict'));
	expect(refused.text).toContain(theirs);
	expect(readProductFile(shop, 'item4')).toContain(theirs);
	await refused.save({});
	expect(readProductFile(shop, 'item4')).toContain(refused.values.title);
});

test('an edit by hand conflicts with the same field, and outlasts a save of another', async () => {
	const form = await staff.edit(item(5));
	const edited = readProductFile(shop, 'item5').replace(/title: .*/, 'title: By hand');
	shop.content.write({ [`products/item5/${tag}.md`]: edited });
	expect((await form.save({ title: 'In the form' })).status).toBe(409);
	expect((await form.save({ summary: 'In the form' })).status).toBe(303);
	expect(readProductFile(shop, 'item5')).toMatch(/title: By hand[^]*summary: In the form/);
});

test('what was typed for a product that was deleted meanwhile is shown again', async () => {
	const form = await staff.edit(item(6));
	rmSync(join(shop.content.path, 'products/item6'), { recursive: true });
	await expect.poll(async () => (await staff.edit(item(6))).status).toBe(404);
	const response = await form.save({ body: 'An hour of work' });
	expect([response.status, response.text]).toEqual([
		400,
		expect.stringContaining('An hour of work')
	]);
});

test('a label stays on one line, and its source cannot be emptied', async () => {
	await (await staff.edit('label:clay')).save({ clay: 'Red\nclay' });
	expect((await staff.edit('label:clay')).values).toEqual({ clay: 'Red clay' });
	const form = await (await staff.edit('label:clay', defaultLanguage)).save({ clay: ' ' });
	expect(form.errors).toEqual({ clay: messageText(form, 'admin_fault_empty') });
});

test('“save and next” follows the filter, and ends at the list', async () => {
	const next = async (text) =>
		(await (await staff.edit(text, tag, { q: 'item1' })).save({}, { then: 'next' })).location;
	const query = async (text) => new URL(await next(text), shop.url).searchParams;
	expect(Object.fromEntries(await query(item(10)))).toMatchObject({ q: 'item1', text: item(11) });
	expect(await next(item(12))).toContain(adminPath(`/translations/${tag}?q=item1`));
});

test.each(['message:nav_skip', 'path:/cart'])('%s is compiled in, and says so', async (text) => {
	const form = await staff.edit(text);
	const [part] = Object.keys(form.values);
	expect(form.text).toContain(messageText(form, 'admin_text_compiled'));
	expect(form.attributes[part]).toHaveProperty('readonly');
	expect((await form.save({ [part]: '/other' })).status).toBe(403);
});

test('a plural has a field for each form of the language', async () => {
	const { values } = await staff.edit('message:listing_count');
	const rules = new Intl.PluralRules(tag);
	for (const count of [0, 1, 2, 5, 11, 100])
		expect(Object.keys(values).join()).toContain(rules.select(count));
});

test.each(['/xx', '/__proto__/download', `/${tag}/edit`, `/${tag}/edit?text=content:../..`])(
	'%s is not found',
	async (path) => expect((await staff.open(path)).status).toBe(404)
);

test('a damaged lock is named', async () => {
	shop.project.write({ 'translations.lock.json': '<<<<<<< HEAD' });
	onTestFinished(() => rmSync(lock()));
	expect((await staff.open()).text).toContain('translations.lock.json');
});

test('a file that cannot be written undoes the whole save, and the text stays in the form', async () => {
	const form = await staff.edit(item(7));
	const before = readProductFile(shop, 'item7');
	// The lock is a link into a folder that does not exist, so it cannot be written.
	rmSync(lock(), { force: true });
	symlinkSync(join(shop.project.path, 'gone/lock.json'), lock());
	onTestFinished(() => rmSync(lock()));
	const response = await form.save({ title: 'Unsaved' });
	expect(response).toMatchObject({ status: 500, values: { title: 'Unsaved' } });
	expect(readProductFile(shop, 'item7')).toEqual(before);
});

if (target !== defaultLocale)
	describe('in a second language', () => {
		const listed = async (filter) =>
			(await staff.open(`/${tag}?${filter}`)).text.match(/products\/[a-z]+\d*/g) ?? [];

		test('a text is new until it is translated, and again once it is emptied', async () => {
			const [texts, none] = ['Ours', ''].map((text) => ({
				title: text,
				summary: text,
				body: text
			}));
			expect((await staff.open()).html).toContain(`${tag}?kind=products&amp;status=new`);
			await (await staff.edit('content:products/new')).save(texts);
			expect(await listed('status=new')).not.toContain('products/new');
			await (await staff.edit('content:products/new')).save(none);
			expect(await listed('status=new')).toContain('products/new');
		});

		test('a changed source outdates it and shows the change, until it is confirmed', async () => {
			await (await staff.edit(item(8), defaultLanguage)).save({ summary: 'Around item8' });
			expect(await listed('status=outdated')).toEqual(['products/item8']);

			const form = await staff.edit(item(8));
			expect(form.html).toMatch(/<del>About<\/del>.*<ins>Around<\/ins>/);
			await form.save({});
			expect(await listed('status=outdated')).toEqual(['products/item8']);
			await form.save({}, { [`confirm:${item(8)}:summary`]: 'on' });
			expect(await listed('status=outdated')).toEqual([]);
		});

		test('a lost link or placeholder is named at its field', async () => {
			const source = await staff.edit(item(9), defaultLanguage);
			await source.save({ body: '[Mug](/products/item1) {{email}}' });
			const form = await staff.edit(item(9));
			expect((await form.save({ body: '{{email}}' })).errors.body).toContain('(/products/item1)');
			expect((await form.save({ body: '[a](/products/item1)' })).errors.body).toContain(
				'{{email}}'
			);
		});
	});

test('content from an API is read-only, and says why', async () => {
	const fed = await startEditableShop(
		{},
		{ CONTENT_API_URL: `${shop.url}${basePath}/api/content` }
	);
	onTestFinished(fed.stop);
	const reader = await newTranslator(fed);
	const [overview, form] = [await reader.open(), await reader.edit(item(10))];
	for (const page of [overview, form])
		expect(page.text).toContain(messageText(page, 'admin_text_from_api'));
	expect(overview.inputs).not.toHaveProperty('file');
	expect(form.attributes.title).toHaveProperty('readonly');
	expect(await form.save({ title: 'Typed' })).toMatchObject({
		status: 403,
		values: { title: 'Typed' }
	});
});
