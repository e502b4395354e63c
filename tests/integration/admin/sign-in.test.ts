import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import PostalMime from 'postal-mime';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { locales } from '#lib/i18n/locale.ts';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { timestamp } from '#lib/server/platform/database/tables.ts';
import { say, sellingShop } from '../../support/selling-shop.ts';
import { newShopper } from '../../support/shopper.ts';
import { adminPath, staffLink } from '../../support/staff.ts';

const everyone = ['ada', 'bo', 'cy', 'di', 'ed'].map((name) => `${name}@shop.example`);
const site = sellingShop({ mug: 1 }, { TRUSTED_PROXIES: '1' });
let shop, other, db;

beforeAll(async () => {
	shop = await site.start({ ADMIN_EMAILS: everyone.join(', ').toUpperCase() });
	other = await site.start({ ADMIN_EMAILS: everyone.slice(0, -1).join() });
	db = await openDatabase(site.env);
});
afterAll(async () => {
	await db.destroy();
	await site.remove();
});

let clients = 0;
const newClient = () => ({ 'x-forwarded-for': `192.0.2.${++clients}` });
const ask = (email, headers = newClient()) =>
	newShopper(shop).post(adminPath('/sign-in'), { email }, headers);

async function mailsTo(email) {
	const read = (name) => PostalMime.parse(readFileSync(join(site.env.DATA_DIR, 'mail', name)));
	const mails = await Promise.all(site.mailFiles().sort().map(read));
	return mails.filter(({ to }) => to[0].address === email);
}

async function mailedLink(email, headers) {
	const before = (await mailsTo(email)).length;
	await ask(email, headers);
	await expect.poll(() => mailsTo(email)).toHaveLength(before + 1);
	return (await mailsTo(email)).at(-1).text.match(/http\S+/)[0];
}

async function signedInBy(link) {
	const browser = newShopper(shop);
	await browser.post(link, {});
	return browser;
}

const isSignedIn = async (browser, at = shop) =>
	(await browser.request(at.url + adminPath())).status === 200;

test('a mailed link survives a scanner, works once, and is stored only as a hash', async () => {
	const link = await mailedLink('ada@shop.example');
	const scanner = newShopper(shop);
	expect((await scanner.request(link)).status).toBe(200);
	expect(await isSignedIn(scanner)).toBe(false);
	const stored = await db.selectFrom('sign_in_links').selectAll().execute();
	expect(JSON.stringify(stored)).toContain('ada@');
	expect(JSON.stringify(stored)).not.toContain(link.split('/').at(-1));

	const tries = await Promise.all(
		[shop, other, shop, other].map(({ url }) => signedInBy(link.replace(shop.url, url)))
	);
	expect(
		(await Promise.all(tries.map((browser) => isSignedIn(browser)))).filter(Boolean)
	).toHaveLength(1);
	expect((await scanner.post(link, {})).status).toBe(410);
});

test('a link and a session expire', async () => {
	const [link, browser] = [await staffLink(shop), await signedInBy(await staffLink(shop))];
	expect(await isSignedIn(browser)).toBe(true);
	for (const table of ['sign_in_links', 'sessions'])
		await db
			.updateTable(table)
			.set({ expires_at: timestamp(-1) })
			.execute();
	expect([await isSignedIn(browser), await isSignedIn(await signedInBy(link))]).toEqual([
		false,
		false
	]);
});

test('the response is the same for a stranger, who gets no mail', async () => {
	const [stranger, known] = [await ask('xy@shop.example'), await ask('bo@shop.example')];
	expect([stranger.status, stranger.text]).toEqual([known.status, known.text]);
	await expect.poll(() => mailsTo('bo@shop.example')).toHaveLength(1);
	expect(await mailsTo('xy@shop.example')).toEqual([]);
	expect((await ask('')).status).toBe(400);
});

test('one client may ask ten times, and one mailbox gets three links', async () => {
	const client = newClient();
	const statuses = [];
	while (statuses.length < 11) statuses.push((await ask('cy@shop.example', client)).status);
	expect(statuses).toEqual([...Array(10).fill(200), 429]);
	// Requests are queued in order, so once this link has arrived the others are queued or sent.
	await mailedLink('ada@shop.example');
	await expect.poll(() => db.selectFrom('mails').select('name').execute()).toEqual([]);
	expect(await mailsTo('cy@shop.example')).toHaveLength(3);
});

test('a session holds on every instance, and signing out everywhere ends all', async () => {
	const signIn = async () => signedInBy(await mailedLink('di@shop.example'));
	const [desk, phone, tablet] = [await signIn(), await signIn(), await signIn()];
	expect(await isSignedIn(desk, other)).toBe(true);
	await tablet.post(adminPath('/sign-out'), {});
	expect([await isSignedIn(tablet), await isSignedIn(desk)]).toEqual([false, true]);
	await phone.post(adminPath('/sign-out'), { everywhere: 'on' });
	expect(await isSignedIn(desk, other)).toBe(false);
});

test('taking an e-mail address out of ADMIN_EMAILS ends its sessions for good', async () => {
	const browser = await signedInBy(await mailedLink('ed@shop.example'));
	expect([await isSignedIn(browser), await isSignedIn(browser, other)]).toEqual([true, false]);
	await site.start();
	await expect.poll(() => isSignedIn(browser)).toBe(false);
});

test('the command prints a link, and ends the sessions', async () => {
	const { pathname } = new URL(await site.meridian('admin'));
	const browser = await signedInBy(pathname);
	expect(await isSignedIn(browser)).toBe(true);
	await site.meridian('admin', 'sign-out');
	expect(await isSignedIn(browser)).toBe(false);
});

test('the back office speaks the language of the browser, until another is chosen', async () => {
	const [first, last] = [locales[0], locales.at(-1)];
	const browser = newShopper(shop);
	const open = () =>
		browser.request(adminPath('/sign-in'), { headers: { 'accept-language': last.id } });
	expect((await open()).text).toContain(say('admin_sign_in_send', last));
	await browser.post(adminPath('/language'), { language: first.language });
	expect((await open()).text).toContain(say('admin_sign_in_send', first));
});
