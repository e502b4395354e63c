// Converts the HTML of imported product descriptions to Markdown, and drops everything that could
// run or load.
import { isTag, isText, type AnyNode, type Element } from 'domhandler';
import { parseDocument } from 'htmlparser2';

// These tags are dropped with their content. `img` has no text, so it disappears too: the shop
// loads nothing from other hosts.
const droppedTags =
	/^(audio|button|canvas|form|head|iframe|math|noscript|object|script|select|style|svg|template|textarea|title|video)$/;
const blockTags =
	/^(address|article|aside|center|dd|details|div|dl|dt|figcaption|figure|footer|header|hr|li|p|pre|section|summary|table)$/;
const maxDepth = 100;

// Placeholders that survive `normalizeWhitespace`. `escape` removes these characters from real
// text.
const indent = '\t';
const lineBreak = '\v';

/** Keeps the words, paragraphs, headings, lists, emphasis and web links of HTML, and nothing else. */
export function htmlToMarkdown(html: string): string {
	// Where there are no paragraph tags, the text's own line breaks are all the layout it has.
	const withBreaks = /<(p|br|div|li|tr)\b/i.test(html)
		? html.replace(/\n\s*\n/g, '<p>')
		: html.replaceAll('\n', '<br>');
	return normalizeWhitespace(convert(parseDocument(withBreaks).children, 0)).replaceAll(
		indent,
		' '
	);
}

/** Turns line breaks into `<br>` as WordPress does: everywhere except next to a block tag. */
export function addLineBreakTags(html: string): string {
	const isBlock = (tag = ''): boolean => {
		const name = /^<\/?(\w+)/.exec(tag)?.[1]?.toLowerCase() ?? '';
		return (
			blockTags.test(name) || /^(blockquote|br|h\d|[ou]l|t[dhr]|tbody|tfoot|thead)$/.test(name)
		);
	};
	const parts = html.split(/(<[a-z/!][^<>]*>)/i);
	const withBreaks = parts.map((part, index) => {
		if (index % 2 === 1) return part;
		const text = isBlock(parts[index - 1]) ? part.replace(/^ *\n/, '') : part;
		return (isBlock(parts[index + 1]) ? text.trimEnd() : text).replaceAll('\n', '<br>');
	});
	return withBreaks.join('');
}

/** Returns the text without markup, on one line. */
export function htmlToText(html: string): string {
	return extractText(parseDocument(html).children);
}

function extractText(nodes: AnyNode[]): string {
	const pending = nodes.toReversed();
	let text = '';
	for (let node; (node = pending.pop());) {
		if (isText(node)) text += node.data;
		if (!isTag(node) || droppedTags.test(node.name)) continue;
		if (blockTags.test(node.name) || /^(br|h\d|td|th)$/.test(node.name)) text += ' ';
		for (const child of node.children.toReversed()) pending.push(child);
	}
	return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

function convert(nodes: AnyNode[], depth: number): string {
	return nodes
		.map((node) => {
			if (isText(node)) return escape(node.data);
			if (!isTag(node) || droppedTags.test(node.name)) return '';
			return depth > maxDepth ? escape(extractText([node])) : convertElement(node, depth + 1);
		})
		.join('');
}

function convertElement({ name, attribs, children }: Element, depth: number): string {
	if (name === 'br') return lineBreak;
	if (name === 'ul' || name === 'ol') {
		const items = children
			.map((item) => normalizeWhitespace(convert([item], depth)).replaceAll('\n\n- ', '\n- '))
			.filter(Boolean);
		const lines = items.map((item, index) => {
			const marker = name === 'ol' ? `${index + 1}. ` : '- ';
			return marker + item.replace(/\n(?=.)/g, `\n${indent.repeat(marker.length)}`);
		});
		return `\n\n${lines.join('\n')}\n\n`;
	}
	if (name === 'tr') {
		const cells = children.map((cell) => oneLine(convert([cell], depth))).filter(Boolean);
		return `\n- ${cells.join(cells.length === 2 ? ': ' : ' · ').replace('::', ':')}`;
	}

	const inner = convert(children, depth);
	if (name === 'b' || name === 'strong') return wrap(inner.replace(/(?<!\\)\*\*/g, ''), '**', '**');
	if (name === 'i' || name === 'em') return wrap(inner, '*', '*');
	if (name === 'a') return renderLink(inner, attribs.href ?? '');
	if (name === 'blockquote') return `\n\n${normalizeWhitespace(inner).replace(/^/gm, '> ')}\n\n`;
	// The product's name is the page's one first-level heading.
	if (/^h[1-6]$/.test(name)) return oneLine(inner) && `\n\n## ${oneLine(inner)}\n\n`;
	return blockTags.test(name) ? `\n\n${inner}\n\n` : inner;
}

function renderLink(text: string, href: string): string {
	const url = URL.parse(href);
	if (!url || !/^(https?|mailto|tel):$/.test(url.protocol)) return text;
	return wrap(text, '[', `](<${url.href.replace(/[<>\\\s]/g, encodeURIComponent)}>)`);
}

/** Wraps text in Markdown delimiters, which must touch the words and cannot span paragraphs. */
function wrap(text: string, open: string, close: string): string {
	const words = text.trim();
	if (!words || /[\n\v]/.test(words)) return text;
	// Punctuation stays outside the delimiters, because in `**Size:**Large` the asterisks would show
	// literally.
	const [, start = '', end = ''] =
		open === '[' ? [] : (/^([("“„«「]*)(?:.*[^:.,!?)"”“»：。、」])?(.*)$/.exec(words) ?? []);
	let core = words.slice(start.length, words.length - end.length).trim();
	// A link keeps its closing bracket, and an escaped character keeps its backslash.
	if (end.startsWith(')') && /\]\(<[^<>]*>$/.test(core)) core += ')';
	else if (core.replaceAll('\\\\', '').endsWith('\\')) core = core.slice(0, -1).trim();
	return core ? text.replace(core, () => open + core + close) : text;
}

function escape(text: string): string {
	return text
		.replace(/[ \p{Cc}\u2028\u2029]+/gu, ' ')
		.replace(/[\\`*_[\]<~|]|&(?=#?\w+;)|!$/g, '\\$&')
		.replace(/^( ?)([#>+=-])/, '$1\\$2')
		.replace(/^( ?\d+)([.)])(?= |$)/, '$1\\$2');
}

const oneLine = (text: string): string => text.replace(/[ \t\n\v]+/g, ' ').trim();

function normalizeWhitespace(text: string): string {
	return text
		.replace(/[ \u00a0]*[\n\v][ \u00a0\n\v]*| {2,}/g, (gap) => {
			const breaks = gap.replace(/[ \u00a0]/g, '');
			return breaks.length > 1 ? '\n\n' : breaks === lineBreak ? '\\\n' : breaks || ' ';
		})
		.replace(/^(\s|\\\n)+/, '')
		.replace(/\\\n$/, '')
		.replace(/(?<!\\)\*{4}/g, '')
		.trimEnd();
}
