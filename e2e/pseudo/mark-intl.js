// Loaded into the server first. Months, currencies and countries are Intl's words, not hard-coded.
import { mark } from './pseudo-text.js';

const methods = [
	[Intl.DateTimeFormat, 'format', 'formatRange'],
	[Intl.NumberFormat, 'format', 'formatRange'],
	[Intl.DisplayNames, 'of'],
	[Intl.ListFormat, 'format'],
	[Intl.RelativeTimeFormat, 'format']
];

for (const [{ prototype }, ...names] of methods) {
	for (const name of names) {
		const { get, value } = Object.getOwnPropertyDescriptor(prototype, name);
		Object.defineProperty(prototype, name, {
			get() {
				const format = get ? get.call(this) : value.bind(this);
				return (...inputs) => {
					const text = format(...inputs);
					return text && mark(text);
				};
			}
		});
	}
}
