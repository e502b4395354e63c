import { expect } from 'vitest';

async function get(url, type) {
	const response = await fetch(url);
	expect(response.status, String(url)).toBe(200);
	expect(response.headers.get('content-type'), String(url)).toContain(type);
	return response.text();
}

/**
 * Asks the demo shop, from its German home page on, for one of each thing that needs its own packages
 * or files at run time.
 */
export async function expectWorkingShop(home) {
	const { origin } = new URL(home);
	const listing = await get(`${home}/produkte`, 'text/html');
	expect(listing).toContain('data-currency="EUR"');

	const linked = (html, pattern) => new URL(html.match(pattern)[1], origin);
	await get(linked(listing, /"([^"]+\.css)"/), 'text/css');
	await get(linked(listing, /<img[^>]* src="([^"]+)"/), 'image/');

	const product = await get(linked(listing, /href="([^"]*\/produkte\/[^"]+)"/), 'text/html');
	await get(linked(product, /property="og:image" content="([^"]+)"/), 'image/');
	expect(await get(`${home}/suche?q=becher`, 'text/html')).toContain('/produkte/');

	const sku = product.match(/name="sku"[^>]* value="([^"]+)"/)[1];
	const added = await fetch(linked(product, /<form[^>]* action="([^"]+\?\/add)"/), {
		method: 'POST',
		headers: { origin, accept: 'text/html' },
		body: new URLSearchParams({ sku, quantity: '1' }),
		redirect: 'manual'
	});
	const [cookie] = added.headers.get('set-cookie').split(';');
	const checkout = await fetch(`${home}/kasse`, { headers: { cookie } });
	expect(await checkout.text()).toContain('postal-code');
}
