import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { requestUrl } from '../../support/http.ts';
import { root } from '../../support/project.ts';
import { say } from '../../support/selling-shop.ts';
import { startShop } from '../../support/shop.ts';
import { adminPath, newStaff } from '../../support/staff.ts';

const publicRoutes = ['/sign-in', '/sign-in/[token]', '/language'];

const files = readdirSync(join(root, 'src/routes/admin'), { recursive: true })
	.map((file) => `/${file.replaceAll(sep, '/')}`)
	.filter((file) => /\/\+(page|server)[^/]*$/.test(file));
const routeOf = (file) => file.replace(/\/\([^/]+\)|\/\+[^/]*$/g, '');
const guarded = [...new Set(files.map(routeOf))].filter((route) => !publicRoutes.includes(route));

let shop;
beforeAll(async () => void (shop = await startShop()));
afterAll(() => shop.stop());

describe.each(guarded)('without a session, /admin%s', (route) => {
	const path = adminPath(route.replace(/\[+[^\]]+\]+/g, '1'));
	const signIn = adminPath('/sign-in');

	test.each(['GET', 'HEAD', 'POST', 'PUT', 'DELETE'])('sends %s to sign in', async (method) => {
		for (const spelling of [path, `${path}?/save`, path.replace('admin', '%61dmin')]) {
			const { status, headers, text } = await requestUrl(shop, spelling, {
				method,
				headers: { cookie: 'staff=made-up' }
			});
			expect([status, headers.location, text], spelling).toEqual([303, signIn, '']);
			expect(headers['cache-control']).toContain('no-store');
		}
	});

	test('gives no data, and runs no enhanced action', async () => {
		const action = { method: 'POST', headers: { 'x-sveltekit-action': 'true' } };
		for (const { text } of [
			await requestUrl(shop, `${path}/__data.json`),
			await requestUrl(shop, `${path}/__data.json?x-sveltekit-invalidated=001`),
			await requestUrl(shop, path, action)
		]) {
			expect(JSON.parse(text)).toMatchObject({ type: 'redirect', location: signIn });
		}
	});
});

test('the list of guarded routes is not empty', () => {
	expect(guarded).toEqual(expect.arrayContaining(['', '/sign-out', '/translations']));
});

test('staff get a page that no cache keeps and no crawler lists', async () => {
	const { status, headers } = await (await newStaff(shop)).request(adminPath());
	expect(status).toBe(200);
	expect(headers.get('cache-control')).toBe('private, no-store');
	expect(headers.get('x-robots-tag')).toContain('noindex');
});

test('another site cannot post in the name of staff', async () => {
	const owner = await newStaff(shop);
	const posted = await owner.post(adminPath('/sign-out'), {}, { origin: 'https://other.example' });
	expect(posted.status).toBe(403);
	expect((await owner.request(adminPath())).status).toBe(200);
});

test('only staff may send a large body, and only to the back office', async () => {
	const owner = await newStaff(shop);
	const large = (size) => ({ language: defaultLocale.tag, filler: 'x'.repeat(size) });
	const cart = href('/cart', { locale: defaultLocale, query: '?/add' });
	expect((await owner.post(adminPath('/language'), large(2_000_000))).status).toBe(303);
	expect((await owner.post(cart, large(40_000))).status).toBe(413);

	const body = String(new URLSearchParams(large(40_000)));
	const type = { 'content-type': 'application/x-www-form-urlencoded' };
	for (const length of [{ 'content-length': body.length }, { 'transfer-encoding': 'chunked' }]) {
		const asked = { method: 'POST', headers: { ...type, ...length }, body };
		expect((await requestUrl(shop, adminPath('/language'), asked)).status).toBe(413);
	}
});

test('no page of the storefront loads a script or a message of the back office', async () => {
	const client = join(root, '.svelte-kit/output/client');
	const chunks = JSON.parse(readFileSync(join(client, '.vite/manifest.json'), 'utf8'));
	const isAdmin = (source) =>
		/\/nodes\//.test(source) && readFileSync(join(root, source), 'utf8').includes('routes/admin/');
	const entries = Object.keys(chunks).filter((source) => chunks[source].isEntry);
	function scriptsOf(sources) {
		const reached = new Set(sources);
		for (const source of reached) chunks[source].imports?.forEach((next) => reached.add(next));
		return [...reached].map((key) => readFileSync(join(client, chunks[key].file), 'utf8')).join();
	}
	const ofShop = scriptsOf(entries.filter((source) => !isAdmin(source)));
	const ofAdmin = scriptsOf(entries.filter(isAdmin));

	const messages = ['admin_sign_in_command', 'admin_text_shortcut'];
	for (const sign of [...messages.map((key) => say(key, defaultLocale)), 'npx meridian admin']) {
		expect([ofAdmin.includes(sign), ofShop.includes(sign)], sign).toEqual([true, false]);
	}
});
