// Turns the content of an XLIFF <source> or <target> back into text. Tools replace placeholders
// such as {name} with inline tags (<ph>, <x/>, <g>, <pc>…), which may or may not say what they hide.
import type { Element, Node } from '@xmldom/xmldom';
import { listPlaceholders } from '../messages/message.ts';
import type { TranslationProblem } from '../messages/validate.ts';
import { isSameText } from './unit.ts';

/** An inline tag that stands for a placeholder, or for one end of a pair such as {#link}…{/link}. */
interface Code {
	/** The same in a source and in its target. */
	key: string;
	element: Element;
	/** The placeholder, if the tag holds it or refers to it. */
	text?: string;
}

export interface InlineReader {
	readSource(element: Element | undefined): string;
	readTarget(element: Element | undefined): string;
	/** Describes the first tag of a target that could not be turned back into text. */
	getProblem(): TranslationProblem | undefined;
}

/** `sources` are the unit's <source> elements, in order. */
export function createInlineReader(
	unit: Element,
	sources: Element[],
	findShopSource: () => string | undefined
): InlineReader {
	const data = new Map(
		[...unit.getElementsByTagNameNS('*', 'data')].map((element) => [
			element.getAttribute('id'),
			element.textContent ?? ''
		])
	);
	const sourceParts = sources.flatMap((source) => flatten(source, data));
	const placeholders = matchPlaceholders(sourceParts, findShopSource);
	let unknown: Element | undefined;

	function read(element: Element | undefined, isTarget: boolean): string {
		const texts = (element ? flatten(element, data) : []).map((part) => {
			if (typeof part === 'string') return part;
			const text = part.text ?? placeholders.get(part.key);
			if (text === undefined && isTarget) unknown ??= part.element;
			return text ?? '';
		});
		return texts.join('');
	}

	return {
		readSource: (element) => read(element, false),
		readTarget: (element) => read(element, true),
		getProblem() {
			if (!unknown) return undefined;
			const tag = `<${unknown.localName} id="${unknown.getAttribute('id') ?? ''}">`;
			const text = `${tag} matches no placeholder of the shop's source text. Export again, and keep the source's tags.`;
			return { cause: 'unknown', about: [tag], text };
		}
	};
}

function flatten(parent: Node, data: Map<string | null, string>): (string | Code)[] {
	return [...parent.childNodes].flatMap((node) => {
		if (node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE)
			return node.nodeValue ?? '';
		if (node.nodeType !== node.ELEMENT_NODE) return [];
		const element = node as Element;
		const attribute = (name: string): string | null => element.getAttribute(name);

		function toCode(end: 'single' | 'start' | 'end', suffix = '', content = ''): Code {
			const id = attribute('copyOf') ?? attribute('startRef') ?? attribute('id');
			// An equivalent may also be a mere description, such as "[name]" or a space.
			const equivalent = attribute(`equiv${suffix}`) ?? attribute('equiv-text') ?? '';
			const text =
				content ||
				data.get(attribute(`dataRef${suffix}`)) ||
				(/^\{.*\}$|^\n+$/.test(equivalent) ? equivalent : undefined);
			return { key: `${end} ${id}`, element, text };
		}

		switch (element.localName) {
			case 'ph':
			case 'x':
			case 'it':
				return toCode('single', '', element.textContent ?? '');
			case 'bpt':
			case 'bx':
			case 'sc':
				return toCode('start', '', element.textContent ?? '');
			case 'ept':
			case 'ex':
			case 'ec':
				return toCode('end', '', element.textContent ?? '');
			case 'g':
			case 'pc':
				return [toCode('start', 'Start'), ...flatten(element, data), toCode('end', 'End')];
			case 'cp': {
				const codePoint = parseInt(attribute('hex') ?? '', 16);
				return codePoint >= 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\uFFFD';
			}
			default:
				// <mrk> only annotates its text. SDL's tools keep text that was deleted in one.
				return attribute('mtype') === 'x-sdl-deleted' ? [] : flatten(element, data);
		}
	});
}

/**
 * The placeholder of each tag in a source. Empty tags get the shop's placeholders in order, but
 * only if that gives the shop's source text: if that has changed since, the order may have too.
 */
function matchPlaceholders(
	parts: (string | Code)[],
	findShopSource: () => string | undefined
): Map<string, string | undefined> {
	const codes = parts.filter((part) => typeof part !== 'string');
	const stated = new Map(codes.map(({ key, text }) => [key, text]));
	if (codes.every(({ text }) => text !== undefined)) return stated;

	const shopSource = findShopSource() ?? '';
	const inShop = listPlaceholders(shopSource);
	const matched = new Map(stated);
	let rebuilt = '';
	for (const part of parts) {
		if (typeof part === 'string') rebuilt += part;
		else {
			const text = part.text ?? inShop[listPlaceholders(rebuilt).length];
			matched.set(part.key, text);
			rebuilt += text ?? '';
		}
	}
	return isSameText(rebuilt, shopSource) ? matched : stated;
}
