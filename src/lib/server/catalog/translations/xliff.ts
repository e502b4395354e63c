// Writes XLIFF 1.2, and reads XLIFF 1.2 and 2.x as translation tools send them back.
// https://docs.oasis-open.org/xliff/v1.2/os/xliff-core.html
// https://docs.oasis-open.org/xliff/xliff-core/v2.0/xliff-core-v2.0.html
import { DOMParser, onErrorStopParsing, type Element } from '@xmldom/xmldom';
import { splitAtPlaceholders } from '../messages/message.ts';
import type { TranslationProblem } from '../messages/validate.ts';
import { normalizeText, type ImportRow, type ParsedFile, type TranslationExport } from './rows.ts';
import { collapseSpaces, isSameText, isSentence } from './unit.ts';
import { createInlineReader, type InlineReader } from './xliff-inline.ts';

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (text: string): string => text.replace(/[&<>"]/g, (sign) => entities[sign] ?? sign);

/**
 * Placeholders become `<ph>`, which the tools protect from editing. `original` repeats the target
 * language, because tools keep that attribute but add a country to `target-language`.
 */
export function writeXliff({ sourceTag, tag, rows }: TranslationExport): string {
	const units = rows.map(({ id, status, source, translation, context, version }) => {
		const ids = new Map<string, number>();
		const placeholder = (part: string): string => {
			if (!ids.has(part)) ids.set(part, ids.size + 1);
			return `<ph id="${ids.get(part)}">${escape(part)}</ph>`;
		};
		const inline = (text: string): string =>
			splitAtPlaceholders(text)
				.map((part, index) => (index % 2 === 1 ? placeholder(part) : escape(part)))
				.join('');
		const translatedState = status === 'outdated' ? 'needs-review-translation' : 'translated';
		return `
			<trans-unit id="${escape(id)}"${version ? ` extradata="${version}"` : ''} xml:space="preserve">
				<source>${inline(source)}</source>
				<target state="${translation ? translatedState : 'needs-translation'}">${inline(translation)}</target>
				<note>${escape(context)}</note>
			</trans-unit>`;
	});
	return `<?xml version="1.0" encoding="UTF-8"?>
<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
	<file original="shop/${tag}" datatype="plaintext" source-language="${sourceTag}" target-language="${tag}">
		<body>${units.join('')}
		</body>
	</file>
</xliff>
`;
}

/** `findSource` gives the shop's source text for an id, to fill in tags that the file leaves empty. */
export function readXliff(
	fileName: string,
	xml: string,
	findSource: (id: string) => string | undefined
): ParsedFile {
	const root = parseXml(fileName, xml);
	const files = children(root, 'file');
	const rows = files.flatMap((file) => {
		const locale = file.getAttribute('target-language') ?? root.getAttribute('trgLang') ?? '';
		const sourceLocale = file.getAttribute('source-language') ?? root.getAttribute('srcLang') ?? '';
		const units = [...descendants(file, 'trans-unit'), ...descendants(file, 'unit')];
		return units.map((unit) => readUnit(unit, locale, sourceLocale, findSource));
	});
	if (rows.length === 0)
		throw new Error(`${fileName} has no <trans-unit> or <unit>. Save it as XLIFF 1.2 or 2.0.`);
	const exportedFor = /^shop\/([\w-]+)$/.exec(files[0]?.getAttribute('original') ?? '')?.[1];
	return { rows, exportedFor };
}

/** A part of a unit, usually one sentence, that a tool lets the translator work on by itself. */
interface Segment {
	name: string;
	source: string;
	target: string;
	state?: ImportRow['state'];
}

interface UnitText {
	source: string;
	target: string;
	segments: Segment[];
}

function readUnit(
	unit: Element,
	locale: string,
	sourceLocale: string,
	findSource: (id: string) => string | undefined
): ImportRow {
	// A tool that numbers the units keeps the shop's id in `name` (2.x) or `resname` (1.2).
	const ids = ['name', 'resname', 'id'].map((name) => unit.getAttribute(name) ?? '');
	const id = ids.find((value) => /^(message|path|content|label):/.test(value)) ?? ids[2] ?? '';

	const isVersion2 = unit.localName === 'unit';
	const parts = isVersion2 ? children(unit, 'segment', 'ignorable') : [unit];
	const sources = parts.flatMap((part) => children(part, 'source'));
	const inline = createInlineReader(unit, sources, () => findSource(id));
	const { source, target, segments } = (isVersion2 ? readVersion2 : readVersion1)(unit, inline);

	const nonBlank = segments.filter((segment) => (segment.source + segment.target).trim());
	// A region (de-CH) keeps most sentences of its language. untranslated.ts judges a whole copy.
	const mayRepeatSource = nonBlank.length === 1 || locale.startsWith(`${sourceLocale}-`);
	const unfinished = nonBlank.filter((segment) => !isTranslated(segment, mayRepeatSource));
	const isStarted = nonBlank.some((segment) => !unfinished.includes(segment) && !isCopy(segment));
	const state = stateOrder.find((one) => nonBlank.some((segment) => segment.state === one));
	const hasText = segments.some((segment) => segment.target.trim());
	const isPartial = unfinished.length > 0 && isStarted;
	const isUntranslated = unfinished.length > 0 || inherit(unit, 'translate') === 'no';

	return {
		place: `line ${unit.lineNumber}`,
		id,
		locale,
		status: state === 'approved' && !isUntranslated ? 'ok' : '',
		state: isUntranslated ? 'untranslated' : state,
		version: unit.getAttribute('extradata')?.match(/^v[\da-f]{10}$/)?.[0],
		source: unwrap(unit, source),
		translation: hasText ? unwrap(unit, target) : '',
		problem: isPartial ? describeUnfinished(unfinished) : inline.getProblem()
	};
}

function readVersion1(unit: Element, inline: InlineReader): UnitText {
	// Only direct children count, because a tool's suggestions (<alt-trans>) have targets too.
	const [source] = children(unit, 'source');
	const [segmentedSource] = children(unit, 'seg-source');
	const [target] = children(unit, 'target');
	const state = readState(target, unit.getAttribute('approved') === 'yes');
	const whole = { source: inline.readSource(source), target: inline.readTarget(target) };

	const [sourceMarks, targetMarks] = [listSegmentMarks(segmentedSource), listSegmentMarks(target)];
	const names = [...new Set([...sourceMarks.keys(), ...targetMarks.keys()])];
	if (names.length === 0) return { ...whole, segments: [{ name: '1', ...whole, state }] };
	const segments = names.map((name) => {
		const source = inline.readSource(sourceMarks.get(name));
		const target = inline.readTarget(targetMarks.get(name));
		// If only one side has marks, a segment is a copy when the other side contains its text.
		return {
			name,
			source: sourceMarks.size > 0 ? source : narrowTo(whole.source, target),
			target: targetMarks.size > 0 ? target : narrowTo(whole.target, source),
			state
		};
	});

	const targets = [...targetMarks.values()].map(inline.readTarget);
	const hasOnlyMarks = targets.join('') === whole.target;
	if (!hasOnlyMarks) return { ...whole, segments };
	const sources = [...sourceMarks.values()].map(
		(mark) => inline.readSource(mark) + (mark.nextSibling?.nodeValue ?? '')
	);
	return { source: whole.source, target: joinTargets(targets, sources), segments };
}

/** Returns `part` if `text` contains it, and otherwise all of `text`. */
const narrowTo = (text: string, part: string): string =>
	part.trim() && collapseSpaces(text).includes(collapseSpaces(part)) ? part : text;

function listSegmentMarks(parent: Element | undefined): Map<string, Element> {
	const marks = parent ? descendants(parent, 'mrk') : [];
	return new Map(
		marks
			.filter((mark) => mark.getAttribute('mtype') === 'seg')
			.map((mark, index) => [mark.getAttribute('mid') ?? String(index + 1), mark])
	);
}

function readVersion2(unit: Element, inline: InlineReader): UnitText {
	const segments: Segment[] = [];
	const parts = children(unit, 'segment', 'ignorable').map((part, index) => {
		const [targetElement] = children(part, 'target');
		const source = inline.readSource(children(part, 'source')[0]);
		const target = inline.readTarget(targetElement);
		const order = Number(targetElement?.getAttribute('order')) || index + 1;
		// An <ignorable> is the space between two segments. Without a target, its source is kept.
		if (part.localName === 'ignorable' || !source.trim())
			return { source, target: targetElement ? target : source, order };
		const name = part.getAttribute('id') ?? String(segments.length + 1);
		segments.push({ name, source, target, state: readState(part) });
		return { source, target, order };
	});
	const sources = parts.map((part) => part.source);
	const targets = parts.sort((a, b) => a.order - b.order).map((part) => part.target);
	return { source: sources.join(''), target: joinTargets(targets, sources), segments };
}

/** Chinese and Japanese put no space after a sentence. Thai does, though it has none between words. */
const unspacedEnding = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\uFF01-\uFF60][”’…]*$/u;

/** Joins segments, and restores the source's white space where the translator has left none. */
function joinTargets(targets: string[], sources: string[]): string {
	let text = '';
	let previous = '';
	for (const [index, target] of targets.entries()) {
		const [before, after] = [sources[index - 1] ?? '', sources[index] ?? ''];
		const gap = before.slice(before.trimEnd().length) + (/^\s*/.exec(after)?.[0] ?? '');
		const hasGap = previous !== previous.trimEnd() || target !== target.trimStart();
		// A line break separates paragraphs or list items in every script.
		const needsGap = gap.includes('\n') || !unspacedEnding.test(previous.slice(-8));
		const added = !hasGap && needsGap ? gap + target : target;
		text += added;
		previous = added || previous;
	}
	return text;
}

/** The `state` values of both versions. The others, such as `needs-review-*`, change nothing. */
const states = new Map<string, ImportRow['state']>([
	['new', 'untranslated'],
	['initial', 'untranslated'],
	['needs-l10n', 'untranslated'],
	['needs-translation', 'requested'],
	['translated', 'translated'],
	['reviewed', 'approved'],
	['signed-off', 'approved'],
	['final', 'approved']
]);

/** From least to most finished. A unit has the state of its least finished segment. */
const stateOrder = ['untranslated', 'requested', undefined, 'translated', 'approved'] as const;

function readState(element: Element | undefined, isApproved = false): ImportRow['state'] {
	const state = states.get(element?.getAttribute('state') ?? '');
	if (isApproved || state === 'approved') return 'approved';
	if (state === 'translated') return state;
	// These qualifiers mark a tool's guess that nobody has accepted, or a rejected translation.
	const qualifier = element?.getAttribute('state-qualifier') ?? '';
	return /^(fuzzy-match|(mt|tm)-suggestion|rejected-)/.test(qualifier) ? 'untranslated' : state;
}

const isCopy = ({ source, target }: Segment): boolean => isSameText(source, target);

/** `mayRepeatSource` says whether the state `translated` is enough for a copied sentence. */
function isTranslated(segment: Segment, mayRepeatSource: boolean): boolean {
	const { source, target, state } = segment;
	if (!target.trim() || state === 'untranslated') return false;
	if (state === 'approved' || (state === 'translated' && mayRepeatSource)) return true;
	if (!isCopy(segment) || !/\p{L}/u.test(source)) return true;
	// A short segment, such as a name, can be the same in both languages.
	return state !== 'requested' && !isSentence(source);
}

function describeUnfinished(segments: Segment[]): TranslationProblem {
	const sentences = segments.map(({ name, source, target }) => {
		const start = normalizeText(source).replace(/^([^]{40})[^]+/u, '$1…');
		return `Segment ${name} ("${start}") is ${target.trim() ? 'not translated' : 'empty'}.`;
	});
	return { cause: 'segment', about: segments.map(({ name }) => name), text: sentences.join(' ') };
}

/** Removes the line breaks that a tool adds when it indents the XML. */
function unwrap(unit: Element, text: string): string {
	const trimmed = normalizeText(text);
	const hasOwnLines = inherit(unit, 'xml:space') === 'preserve' || /\n(?!\t| {4})/.test(trimmed);
	return hasOwnLines ? trimmed : trimmed.replace(/\s+/g, (gap) => (gap.includes('\n') ? ' ' : gap));
}

/** The value of an attribute on the element, or else on its nearest ancestor that has one. */
function inherit(element: Element | null, attribute: string): string | undefined {
	if (!element) return undefined;
	return element.getAttribute(attribute) ?? inherit(element.parentElement, attribute);
}

const children = (parent: Element, ...names: string[]): Element[] =>
	[...parent.childNodes].filter((node): node is Element => names.includes(node.localName ?? ''));

const descendants = (parent: Element, name: string): Element[] => [
	...parent.getElementsByTagNameNS('*', name)
];

function parseXml(fileName: string, xml: string): Element {
	try {
		const parser = new DOMParser({
			onError: onErrorStopParsing,
			// The default would turn U+0085 and U+2028 in a translation into line feeds.
			normalizeLineEndings: (text) => text
		});
		return parser.parseFromString(xml.trimStart(), 'text/xml').documentElement as Element;
	} catch (error) {
		const { message, locator } = error as Error & { locator?: { lineNumber: number } };
		const place = `${fileName}: line ${locator?.lineNumber ?? 1}`;
		throw new Error(`${place}: The XML is damaged. ${message}`, { cause: error });
	}
}
