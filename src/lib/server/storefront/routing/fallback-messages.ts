import { isTag, isText, type Element } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';
import { defaultLocale, type Locale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import { m } from '#messages';

type Message = (inputs: object, options: object) => string;

/**
 * Numbers that between them select the common plural forms. Each is used to fill every placeholder.
 */
const sampleNumbers = [0, 1, 2, 5, 11, 100];

const patternCache = new Map<Locale, RegExp[]>();

/** Patterns that match the messages which this locale shows in the default language. */
function findFallbackPatterns(locale: Locale): RegExp[] {
	const texts = Object.values<unknown>(m).flatMap((message) =>
		sampleNumbers.flatMap((sample) => {
			const inputs = new Proxy({}, { get: () => sample });
			const [own, fallback] = [locale, defaultLocale].map((one) =>
				(message as Message)(inputs, inLocale(one))
			);
			return own && own === fallback && /\p{L}/u.test(own) ? own.trim() : [];
		})
	);
	const sources = texts.map((text) =>
		text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\d+/g, '.+')
	);
	return [...new Set(sources)].map((source) => new RegExp(`^${source}$`, 'u'));
}

const ownText = ({ children }: Element): string =>
	children.map((child) => (isText(child) ? child.data : '')).join('');

/**
 * Adds the default language's `lang` and `dir` to each element that shows an untranslated message.
 * Messages are plain strings with no language, so they are found by their text in the rendered
 * page.
 */
export function markFallbackMessages(html: string, locale: Locale): string {
	const patterns = patternCache.get(locale) ?? findFallbackPatterns(locale);
	patternCache.set(locale, patterns);
	const isMessage = (text: string): boolean =>
		patterns.some((pattern) => pattern.test(text.trim()));
	// One message, or several sentences in a row that each are one.
	const isFallback = (text = ''): boolean =>
		isMessage(text) ||
		[...text.matchAll(/(?<=[.!?])\s/g)].some(
			({ index }) => isMessage(text.slice(0, index)) && isFallback(text.slice(index))
		);
	const lang = ` lang="${defaultLocale.language}"`;

	function getLanguageAttributes(element: Element): string {
		if (element.attribs.lang || ['script', 'style'].includes(element.name)) return '';
		if (isFallback(ownText(element))) return `${lang} dir="${defaultLocale.dir}" data-fallback`;
		const hasOnlyLabel = !DomUtils.textContent(element).trim();
		return hasOnlyLabel && isFallback(element.attribs['aria-label']) ? lang : '';
	}

	// From the end, so that each insertion leaves the earlier positions as they are.
	const { children } = parseDocument(html, { withStartIndices: true });
	return DomUtils.findAll(isTag, children).reduceRight((page, element) => {
		const attributes = getLanguageAttributes(element);
		const at = (element.startIndex ?? 0) + `<${element.name}`.length;
		return attributes ? page.slice(0, at) + attributes + page.slice(at) : page;
	}, html);
}
