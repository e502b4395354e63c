// An ESLint rule that reports internal URLs written by hand, which would lose the locale.
import { listPossibleStrings, unknown, findVariable } from './possible-strings.js';

const attributes = ['href', 'action', 'formaction'];

/** Functions that take a URL, with the index of that argument. */
const urlArgumentIndex = new Map([
	['goto', 0],
	['preloadData', 0],
	['location.assign', 0],
	['location.replace', 0],
	['redirect', 1],
	['Response.redirect', 0]
]);

function isHandWritten(value) {
	const url = value.trim();
	// Text after a computed URL may add a query or a fragment, but no path.
	if (url.startsWith(unknown)) return /^[^?#]*\//.test(url);
	return url !== '' && !/^(#|\/\/|[a-z][a-z\d+.-]*:)/i.test(url);
}

/** @type {import('eslint').Rule.RuleModule} */
export const useHref = {
	meta: {
		type: 'problem',
		docs: { description: 'Internal addresses come from href(), so that they keep the locale' },
		schema: [],
		messages: {
			handWritten:
				'This address is written by hand, so it loses the locale, the translated path and the base ' +
				'path. Make it with href(), or opt out with ' +
				'"eslint-disable-next-line meridian/use-href -- the reason".'
		}
	},

	create(context) {
		const { sourceCode } = context;

		function check(node, parts, isViolation = isHandWritten) {
			if (listPossibleStrings(parts, sourceCode).some(isViolation)) {
				context.report({ node, messageId: 'handWritten' });
			}
		}

		function calledName(callee) {
			const imported = findVariable(callee, sourceCode)?.defs[0]?.node.imported;
			return imported?.name ?? sourceCode.getText(callee).replace(/^window\./, '');
		}

		return {
			SvelteAttribute(node) {
				if (attributes.includes(node.key.name.toLowerCase())) check(node, node.value);
			},
			SvelteShorthandAttribute(node) {
				if (attributes.includes(node.key.name)) check(node, [node.value]);
			},
			CallExpression(node) {
				const url = node.arguments[urlArgumentIndex.get(calledName(node.callee))];
				if (url) check(url, [url]);
			},
			AssignmentExpression({ left, right }) {
				if (/\blocation(\.href)?$/.test(sourceCode.getText(left))) check(right, [right]);
			},
			// A key such as `href` or `location` in an object can mean something else, so only a value
			// that starts with `/` is reported.
			'ObjectExpression > Property'({ key, value }) {
				const name = String(key.name ?? key.value).toLowerCase();
				if (![...attributes, 'location'].includes(name)) return;
				check(value, [value], (value) => /^\/(?!\/)/.test(value));
			}
		};
	}
};
