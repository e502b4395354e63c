import { brand } from '#config';
import { pseudoLetters } from './pseudo-text.js';

/**
 * Text and text attributes that are not in pseudo letters, hidden or not. `translate="no"` exempts
 * an element. `typed` is what the test has entered, which comes back as it is.
 */
export function hardCodedText(page, typed = []) {
	const exempt = [...typed, brand.email, brand.name].sort((a, b) => b.length - a.length);
	return page.evaluate(
		([pseudoLetters, exempt]) => {
			const attributes = [
				'alt',
				'aria-label',
				'aria-description',
				'aria-valuetext',
				'label',
				'placeholder',
				'title'
			];
			const isHardCoded = (text) =>
				[...exempt.reduce((rest, words) => rest.replaceAll(words, ''), text)].some(
					(letter) => /\p{L}/u.test(letter) && !pseudoLetters.includes(letter)
				);

			return [...document.querySelectorAll('title, body, body *')].flatMap((element) => {
				if (element.matches('script, style, noscript')) return [];
				if (element.closest('[translate]')?.getAttribute('translate') === 'no') return [];
				const isButton = element.matches('input:is([type=submit], [type=button], [type=reset])');
				const texts = [...element.childNodes].filter(({ nodeType }) => nodeType === Node.TEXT_NODE);
				return [
					...texts.map(({ data }) => ['text', data.trim()]),
					...[...attributes, ...(isButton ? ['value'] : [])].map((name) => [
						name,
						element.getAttribute(name) ?? ''
					])
				]
					.filter(([, text]) => isHardCoded(text))
					.map(([name, text]) => `${element.localName} ${name}: ${text}`);
			});
		},
		[pseudoLetters, exempt]
	);
}

/** Text that leaves its box or is cut off, and a page that scrolls sideways. */
export function overflow(page) {
	return page.evaluate(async () => {
		await document.fonts.ready;
		const { scrollWidth, clientWidth } = document.documentElement;
		const problems = scrollWidth > clientWidth ? ['the page scrolls sideways'] : [];

		function findProblem(text, parent) {
			// Word by word, because a space may hang over the end of a line.
			const words = [...text.data.matchAll(/\S+/g)]
				.map(({ 0: word, index }) => {
					const range = document.createRange();
					range.setStart(text, index);
					range.setEnd(text, index + word.length);
					return range.getBoundingClientRect();
				})
				.filter(({ width }) => width > 0);
			// Glyphs may stand a little taller than a tight line.
			const slack = parseFloat(getComputedStyle(parent).fontSize) / 2;
			let found;
			let isPositioned = false;

			for (let box = parent; box !== document.documentElement; box = box.parentElement) {
				const style = getComputedStyle(box);
				if (['inline', 'contents'].includes(style.display)) continue;
				const { left, right, bottom, width } = box.getBoundingClientRect();
				// A box that is for screen readers alone, or that scrolls on purpose, is no problem.
				if (width <= 1 && style.overflowX !== 'visible') return undefined;
				if (/auto|scroll/.test(style.overflowX)) return found;

				const isCut = style.overflowX !== 'visible' || style.overflowY !== 'visible';
				const leaves = words.some(
					(word) => word.left < left - 1 || word.right > right + 1 || word.bottom > bottom + slack
				);
				if (leaves && (isCut || !isPositioned))
					found ??= `${isCut ? 'is cut off by' : 'leaves'} its ${box.localName}`;
				if (style.position === 'fixed' || box.matches(':popover-open, :modal')) break;
				isPositioned ||= style.position === 'absolute';
			}
			return found;
		}

		const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
		while (walker.nextNode()) {
			const { data, parentElement } = walker.currentNode;
			const isShown = data.trim() && parentElement.checkVisibility({ visibilityProperty: true });
			const found =
				isShown &&
				!parentElement.closest('select') &&
				findProblem(walker.currentNode, parentElement);
			if (found) problems.push(`"${data.trim().slice(0, 40)}" ${found}`);
		}
		return problems;
	});
}
