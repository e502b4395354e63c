import { spellingsOf, unknown, variableOf } from './spellings.js';

const attributes = ['href', 'action', 'formaction'];

/** Functions that take an address, and which of their arguments it is. */
const addressArgument = new Map([
	['goto', 0],
	['preloadData', 0],
	['location.assign', 0],
	['location.replace', 0],
	['redirect', 1],
	['Response.redirect', 0]
]);

function isHandWritten(spelling) {
	const address = spelling.trim();
	// What follows a made address may add a query or a fragment, but no path.
	if (address.startsWith(unknown)) return /^[^?#]*\//.test(address);
	return address !== '' && !/^(#|\/\/|[a-z][a-z\d+.-]*:)/i.test(address);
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

		function check(node, parts, isAtFault = isHandWritten) {
			if (spellingsOf(parts, sourceCode).some(isAtFault)) {
				context.report({ node, messageId: 'handWritten' });
			}
		}

		function calledName(callee) {
			const imported = variableOf(callee, sourceCode)?.defs[0]?.node.imported;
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
				const address = node.arguments[addressArgument.get(calledName(node.callee))];
				if (address) check(address, [address]);
			},
			AssignmentExpression({ left, right }) {
				if (/\blocation(\.href)?$/.test(sourceCode.getText(left))) check(right, [right]);
			},
			// Data for a page, or a header. Such a key can mean something else, so only a path counts.
			'ObjectExpression > Property'({ key, value }) {
				const name = String(key.name ?? key.value).toLowerCase();
				if (![...attributes, 'location'].includes(name)) return;
				check(value, [value], (spelling) => /^\/(?!\/)/.test(spelling));
			}
		};
	}
};
