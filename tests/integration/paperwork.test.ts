import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import PostalMime from 'postal-mime';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { brand, defaultLanguage } from '#config';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { addressIn } from '../support/address.ts';
import { startPostgres } from '../support/postgres.ts';
import { say, sellingShop } from '../support/selling-shop.ts';
import { newShopper } from '../support/shopper.ts';

const locale = listed.at(-1);
const withdraw = href('/service/withdraw', { locale });
const invoicesPath = href('/service/invoices/[token]', { params: { token: '' }, locale });
const isOrder = ({ location }) => /\/[\da-f]{32}$/.test(location);

describe.each(['SQLite', 'PostgreSQL'])('on %s', (kind) => {
	let postgres, place, shop;

	beforeAll(async () => {
		postgres = kind === 'PostgreSQL' ? await startPostgres() : undefined;
		place = sellingShop(
			{ cup: undefined, last: 3 },
			postgres && { DATABASE_URL: await postgres.createDatabase() }
		);
		place.write({
			[`content/pages/terms/${defaultLanguage}.md`]:
				'---\ntitle: Terms\n---\nWrite to {{email}} in rhyme.\n'
		});
		shop = await place.start();
	});
	afterAll(async () => {
		await place?.remove();
		await postgres?.stop();
	});

	const open = (address) => newShopper(shop, locale).request(address);

	async function order(changes) {
		const { location } = await newShopper(shop, locale).buy('cup', 2, changes);
		return { page: location, number: /<title>\D*(\d+)/.exec((await open(location)).html)[1] };
	}

	async function documentsOf(page) {
		const links = (await open(page)).html.match(new RegExp(`${invoicesPath}\\w{32}`, 'g'));
		return Promise.all([...new Set(links)].map(async (link) => ({ link, ...(await open(link)) })));
	}

	async function mails(start) {
		const names = place.mailFiles().filter((name) => name.startsWith(start));
		return Promise.all(
			names.map((name) => PostalMime.parse(readFileSync(join(place.env.DATA_DIR, 'mail', name))))
		);
	}

	async function declare(fields) {
		const shopper = newShopper(shop, locale);
		const asked = await shopper.post(withdraw, fields);
		expect(asked.text).toContain(say('withdraw_confirm', locale));
		return () => shopper.post(withdraw, asked.inputs);
	}

	test('invoice numbers have no gap, though orders race and some are refused', async () => {
		const shoppers = Array.from({ length: 6 }, () => newShopper(shop, locale));
		const forms = await Promise.all(
			shoppers.map((one) => one.add('last').then(() => one.fillIn()))
		);
		const answers = await Promise.all(shoppers.map((one, at) => one.submit(forms[at])));
		const pages = [
			...answers.filter(isOrder).map(({ location }) => location),
			(await order()).page
		];
		const documents = (await Promise.all(pages.map(documentsOf))).flat();
		const numbers = documents.map(({ text }) => /INV-0*(\d+)/.exec(text)[1]);
		expect(numbers.sort()).toEqual(['1', '2', '3', '4']);
	});

	test('the confirmation carries the terms and the seller', async () => {
		const { number } = await order();
		await expect.poll(() => mails(`${number}-confirmation`)).toHaveLength(1);
		const [{ text }] = await mails(`${number}-confirmation`);
		expect(text).toContain(`Write to ${brand.email} in rhyme.`);
		expect(text).toContain(`${withdraw}?order=${number}`);
		for (const line of brand.seller?.address ?? []) expect(text).toContain(line);
	});

	test('a refund gives a credit note, a cancellation credits the rest, and the invoice stays', async () => {
		const { page, number } = await order({ name: 'Buyer <b>' });
		const [invoice] = await documentsOf(page);
		expect(invoice.headers.get('content-language')).toBe(locale.tag);
		expect(invoice.text).toContain('Buyer <b>');
		expect(invoice.text).toContain(brand.seller?.taxNumber ?? brand.email);
		const token = invoice.link.slice(-32);
		const elsewhere = await open(
			href('/service/invoices/[token]', { params: { token }, locale: defaultLocale })
		);
		if (locale !== defaultLocale) expect(elsewhere.location).toBe(invoice.link);

		const isPaid = async () =>
			(await open(invoice.link)).html.includes(say('invoice_is_paid', locale));
		expect(await isPaid()).toBe(false);
		await place.meridian('orders', 'paid', number);
		expect(await isPaid()).toBe(true);
		await place.meridian('orders', 'refund', number, '--amount', '1');
		await place.meridian('orders', 'cancel', number);
		await place.meridian('orders', 'refund', number);
		const [after, ...credits] = await documentsOf(page);
		expect(after.text).toBe(invoice.text);
		expect(credits.map(({ text }) => /CN-0*(\d+)/.exec(text)[1])).toEqual(['1', '2']);
		expect(credits[0].prices[0]).toBe(1);
		expect(1 + Math.max(...credits[1].prices)).toBeCloseTo(Math.max(...invoice.prices), 5);
	});

	test('the command refunds lines and restocks them, and cancels several orders at once', async () => {
		const { page, number } = await order();
		const refund = (...flags) => place.meridian('orders', 'refund', number, ...flags);
		expect(await refund('--line', 'cup=1', '--restock')).toMatch(
			/is credited, and .* is still due/
		);
		expect(await place.meridian('orders', 'show', number)).toContain('2 × cup (1 credited)');
		await expect(refund('--line', 'cup=2')).rejects.toThrow('has 1 × cup left');
		await expect(refund('--line', 'mug')).rejects.toThrow('has no line mug, only cup');
		await expect(refund('--line', 'cup=1.5')).rejects.toThrow('a whole number');
		await place.meridian('orders', 'paid', number);
		expect(await refund('--line', 'cup')).toContain('recorded as refunded');
		const [, first, second] = await documentsOf(page);
		for (const { text } of [first, second]) expect(text).toMatch(/× cup/);

		const others = [(await order()).number, (await order()).number];
		await expect(place.meridian('orders', 'cancel', others[0], '9', others[1])).rejects.toThrow(
			'no order 9'
		);
		const cancelled = await place.meridian('orders', 'list', '--status', 'cancelled');
		for (const other of others) expect(cancelled).toContain(other);
	});

	test('a billing address and a tax number are on the order’s page, in its mail and on its invoice', async () => {
		const address = Object.entries(await addressIn(locale)).filter(([name]) =>
			/^(name|address|postal)/.test(name)
		);
		const billing = Object.fromEntries(address.map(([name, value]) => [`billing-${name}`, value]));
		const { page, number } = await order({
			...billing,
			'billing-name': 'Payer',
			name: 'Recipient',
			'tax-number': 'DE123456789'
		});
		await expect.poll(() => mails(`${number}-confirmation`)).toHaveLength(1);
		const shown = [
			await open(page),
			...(await mails(`${number}-confirmation`)),
			...(await documentsOf(page))
		];
		expect(shown).toHaveLength(3);
		for (const { text } of shown)
			for (const part of ['Payer', 'Recipient', 'DE123456789']) expect(text).toContain(part);
	});

	test('a code for one use serves one of many orders at once, and another if that is cancelled', async () => {
		await place.meridian('discounts', 'add', 'once', '--percent', '50', '--uses', '1');
		const shoppers = Array.from({ length: 6 }, () => newShopper(shop, locale));
		async function fillIn(shopper) {
			await shopper.add('cup');
			const form = await shopper.fillIn({ discount: 'Once' });
			return { ...form, quote: (await shopper.submit({ ...form, quote: '' })).inputs.quote };
		}
		const forms = await Promise.all(shoppers.map(fillIn));
		const answers = await Promise.all(shoppers.map((one, at) => one.submit(forms[at])));
		expect(answers.filter(isOrder)).toHaveLength(1);
		const lost = answers.findIndex((answer) => !isOrder(answer));
		expect(answers[lost].text).toContain(say('discount_invalid', locale));

		const { html } = await open(answers.find(isOrder).location);
		await place.meridian('orders', 'cancel', /<title>\D*(\d+)/.exec(html)[1]);
		expect(isOrder(await shoppers[lost].submit(forms[lost]))).toBe(true);
	});

	test('a withdrawal is confirmed, stored once and mailed to both, and tells a stranger nothing', async () => {
		const { page, number } = await order({ email: 'Buyer@example.com' });
		const wrong = await newShopper(shop, locale).post(withdraw, {
			name: 'A',
			order: '',
			email: 'x'
		});
		expect([wrong.status, wrong.html.match(/aria-invalid="true"/g).length]).toEqual([400, 2]);

		const stranger = await (
			await declare({ name: 'A', order: number, email: 'other@example.com' })
		)();
		const confirm = await declare({ name: 'A', order: number, email: 'buyer@example.com' });
		expect((await open(page)).text).not.toContain(say('withdraw_received', locale));
		const [first, second] = [await confirm(), await confirm()];
		expect(second.text).toBe(first.text);
		expect((await open(page)).text).toContain(say('withdraw_received', locale));
		const wording = ({ text }) => text.replace(/\p{N}+|buyer|other/gu, '');
		expect(wording(stranger)).toBe(wording(first));

		await expect.poll(() => mails('withdrawal')).toHaveLength(4);
		const receipt = (await mails('withdrawal-receipt')).find(
			({ to }) => to[0].address === 'buyer@example.com'
		);
		const year = new Date().toLocaleDateString(locale.id, { year: 'numeric' });
		expect(receipt.text).toContain(year.match(/\p{N}+/u)[0]);
		const doubt = say('withdraw_owner_unmatched', defaultLocale);
		const copies = await mails('withdrawal-copy');
		expect(copies.map(({ to }) => to[0].address)).toEqual([brand.email, brand.email]);
		expect(
			copies.filter(({ text }) => text.includes(doubt)).map(({ replyTo }) => replyTo[0].address)
		).toEqual(['other@example.com']);
	});

	test("a customer's data is handed out whole, and erased but for the invoice", async () => {
		const email = 'leaving@example.com';
		const { page, number } = await order({ email, name: 'Leaving Customer' });
		await (
			await declare({ name: 'Leaving Customer', order: number, email })
		)();
		const data = JSON.parse(await place.meridian('customer', 'export', 'Leaving@example.com'));
		expect(data).toMatchObject({
			orders: [{ number: Number(number), details: { email }, invoices: [{}] }],
			withdrawals: [{ email }]
		});
		await expect(place.meridian('customer', 'erase', email)).rejects.toThrow(
			`not finished: ${number}`
		);

		await place.meridian('orders', 'cancel', number);
		await expect.poll(place.mailFiles).toContain(`${number}-cancelled.eml`);
		await expect.poll(() => mails('withdrawal')).toHaveLength(6);
		const [invoice] = await documentsOf(page);
		await place.meridian('customer', 'erase', email);

		expect((await open(page)).status).toBe(404);
		expect((await open(invoice.link)).status).toBe(404);
		expect(await place.meridian('orders', 'show', number)).not.toContain('Leaving');
		await expect(place.meridian('customer', 'export', email)).rejects.toThrow('no order');
		const files = readdirSync(place.env.DATA_DIR, { recursive: true, withFileTypes: true });
		const holds = (file) =>
			file.isFile() && readFileSync(join(file.parentPath, file.name)).includes(email);
		expect(files.filter(holds).map(({ name }) => name)).toEqual([]);
	});
});
