import { DomUtils, parseDocument } from 'htmlparser2';
import { href } from '#lib/i18n/href.ts';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { addressIn } from './address.ts';

async function parsePage(response) {
	const html = await response.text();
	const document = parseDocument(html);
	const all = (name, within = document) => DomUtils.getElementsByTagName(name, within);
	const [main = document] = all('main');
	const alert = DomUtils.findOne(({ attribs }) => attribs.role === 'alert', [main]);
	return {
		html,
		status: response.status,
		headers: response.headers,
		location: response.headers.get('location'),
		text: DomUtils.textContent(main),
		alert: alert && DomUtils.textContent(alert).trim(),
		inputs: Object.fromEntries(
			all('input', main).map(({ attribs }) => [attribs.name, attribs.value])
		),
		prices: all('data', main).map(({ attribs }) => Number(attribs.value))
	};
}

/** A browser without JavaScript, with cookies of its own. `cookie` is the cart's. */
export function newShopper(shop, locale = defaultLocale) {
	const path = (route, query) => href(route, { locale, query });
	let otherCookies = [];
	const shopper = {
		shop,
		cookie: '',
		async request(url, { headers, ...init } = {}) {
			const cookie = [`cart=${shopper.cookie}`, ...otherCookies].join('; ');
			const response = await fetch(new URL(url, shopper.shop.url), {
				...init,
				redirect: 'manual',
				headers: { accept: 'text/html', cookie, ...headers }
			});
			for (const [set] of response.headers.getSetCookie().map((line) => line.split(';'))) {
				if (set.startsWith('cart=')) shopper.cookie = set.slice('cart='.length);
				else otherCookies = [set, ...otherCookies];
			}
			return parsePage(response);
		},
		open: (route) => shopper.request(path(route)),
		post: (url, fields, headers) =>
			shopper.request(url, {
				method: 'POST',
				body: new URLSearchParams(fields),
				headers: { origin: shopper.shop.url, ...headers }
			}),
		change: (action, sku, quantity) =>
			shopper.post(path('/cart', `?/${action}`), { sku, quantity }),
		add: (sku, quantity = 1) => shopper.change('add', sku, quantity),
		/** The checkout form, filled in, with the total that the shopper has seen for that address. */
		async fillIn(changes = {}) {
			const { inputs } = await shopper.open('/checkout');
			const form = { attempt: inputs.attempt, ...(await addressIn(locale)), ...changes };
			return { ...form, quote: inputs.quote || (await shopper.submit(form)).inputs.quote };
		},
		submit: (form, headers) => shopper.post(path('/checkout'), form, headers),
		async buy(sku, quantity, changes) {
			await shopper.add(sku, quantity);
			return shopper.submit(await shopper.fillIn(changes));
		}
	};
	return shopper;
}
