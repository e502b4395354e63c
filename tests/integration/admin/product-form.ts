import { DomUtils, parseDocument } from 'htmlparser2';

/** What a browser would send from the posting form in a page's `main`. */
function readFields(html) {
	const [main] = DomUtils.getElementsByTagName('main', parseDocument(html));
	const controls = DomUtils.findAll(({ name }) => /^(input|textarea|select)$/.test(name), [main]);
	return controls.flatMap((control) => {
		const { name, type, value = '', checked } = control.attribs;
		if (type === 'file' || (/checkbox|radio/.test(type) && checked === undefined)) return [];
		if (control.name === 'textarea') return [[name, DomUtils.textContent(control)]];
		const options = DomUtils.getElementsByTagName('option', control);
		const chosen = options.find(({ attribs }) => 'selected' in attribs) ?? options[0];
		return [[name, chosen ? chosen.attribs.value : value]];
	});
}

/** A page whose form can be sent with some fields changed, which gives the next such page. */
export async function openForm(owner, path, init) {
	const page = await owner.request(path, init);
	const fields = page.html ? Object.fromEntries(readFields(page.html)) : {};
	return {
		...page,
		fields,
		/** The name of a field of the variant that has this SKU. */
		variantField: (sku, field) =>
			Object.keys(fields)
				.find((name) => name.endsWith('.sku') && fields[name] === sku)
				.replace(/sku$/, field),
		send(changes = {}) {
			const body = new FormData();
			for (const [name, values] of Object.entries({ ...fields, ...changes }))
				for (const value of [values].flat()) body.append(name, value);
			const headers = { origin: owner.shop.url };
			return openForm(owner, path, { method: 'POST', body, headers });
		}
	};
}
