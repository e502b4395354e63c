import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { defaultLocale, listed } from '#lib/i18n/locale.ts';
import { say } from '../../../e2e/support/words.ts';
import { adminPath, newStaff } from '../../support/staff.ts';

/** The locale that is translated into. A shop with one language edits its source. */
export const target =
	listed.find(({ tag, language }) => tag === language && language !== defaultLocale.language) ??
	defaultLocale;

/** Signs in a staff member who uses the translation screens without JavaScript. */
export async function newTranslator(shop) {
	const browser = await newStaff(shop);

	function parseForm(page, url) {
		const all = (name) => DomUtils.getElementsByTagName(name, parseDocument(page.html));
		const boxes = all('textarea');
		const byPart = (read) =>
			Object.fromEntries(boxes.map((box) => [box.attribs.name.split(':').at(-1), read(box)]));
		const [names, values] = [byPart(({ attribs }) => attribs.name), byPart(DomUtils.textContent)];
		const findError = ({ attribs }) => all('p').find((p) => p.attribs.id === `${attribs.id}-error`);
		const hidden = Object.entries(page.inputs).filter(([name]) => /^(version|source):/.test(name));
		return {
			...page,
			values,
			attributes: byPart(({ attribs }) => attribs),
			errors: byPart((box) => findError(box) && DomUtils.textContent(findError(box))),
			/** Sends the form with these fields changed, and with any `more`, such as a ticked box. */
			async save(changes, more = {}) {
				const typed = Object.entries({ ...values, ...changes }).map(([part, text]) => [
					names[part],
					text.replaceAll('\n', '\r\n')
				]);
				const fields = [...hidden, ...typed, ...Object.entries(more)];
				return parseForm(await browser.post(url, fields), url);
			}
		};
	}

	const open = (path = '') => browser.request(adminPath(`/translations${path}`));
	return {
		...browser,
		open,
		async edit(text, tag = target.tag, filter = {}) {
			const path = `/${tag}/edit?${new URLSearchParams({ ...filter, text })}`;
			return parseForm(await open(path), adminPath(`/translations${path}`));
		},
		upload(bytes, name = 'translations.csv', locale = '') {
			const body = new FormData();
			body.set('file', new File([bytes], name));
			body.set('locale', locale);
			const sent = { method: 'POST', body, headers: { origin: shop.url } };
			return browser.request(adminPath('/translations'), sent);
		}
	};
}

/** A message in the language that a page of the back office came in. */
export const messageText = ({ headers }, key, inputs) =>
	say(key, { chain: [headers.get('content-language'), ...defaultLocale.chain] }, inputs);

export const readProductFile = ({ content }, id, tag = target.tag) =>
	readFileSync(join(content.path, `products/${id}/${tag}.md`), 'utf8');
