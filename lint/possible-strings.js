// Works out which strings an expression can evaluate to, for the `use-href` rule.
/** Stands for a part of a string that is only known at run time. */
export const unknown = '\0';

/** Finds the variable that an identifier refers to. */
export function findVariable(identifier, sourceCode) {
	let scope = sourceCode.getScope(identifier);
	while (scope && !scope.set.has(identifier.name)) scope = scope.upper;
	return scope?.set.get(identifier.name);
}

const nameOf = (key) => key.name ?? key.value;

/** The expressions that may give `node` its value, seen through variables, branches and casts. */
function findValueSources(node, sourceCode, seen) {
	if (!node || seen.includes(node)) return [];
	const follow = (next) => findValueSources(next, sourceCode, [...seen, node]);
	switch (node.type) {
		case 'Identifier':
			return (findVariable(node, sourceCode)?.references ?? [])
				.filter(({ identifier }) => !['Property', 'ArrayPattern'].includes(identifier.parent.type))
				.flatMap(({ writeExpr }) => follow(writeExpr));
		case 'MemberExpression':
			return follow(node.object)
				.flatMap((object) => object.properties ?? [])
				.filter(({ key }) => key && (node.computed || nameOf(key) === nameOf(node.property)))
				.flatMap(({ value }) => follow(value));
		case 'ConditionalExpression':
			return [node.consequent, node.alternate].flatMap(follow);
		case 'LogicalExpression':
			return [node.left, node.right].flatMap(follow);
		case 'CallExpression':
		case 'NewExpression':
			// These calls pass their first argument through. SvelteKit's `resolve` adds the base path,
			// but no locale.
			return ['$derived', '$state', 'encodeURI', 'resolve', 'URL'].includes(node.callee.name)
				? follow(node.arguments[0])
				: [node];
		case 'ChainExpression':
		case 'SvelteMustacheTag':
		case 'TSAsExpression':
		case 'TSNonNullExpression':
		case 'TSSatisfiesExpression':
			return follow(node.expression);
		default:
			return [node];
	}
}

/**
 * Lists every string that these nodes can make when concatenated, as far as their own file shows.
 */
export function listPossibleStrings(nodes, sourceCode, seen = []) {
	const expand = (node) => {
		const join = (parts) => listPossibleStrings(parts, sourceCode, [...seen, node]);
		if (typeof node.value === 'string') return [node.value];
		if (node.type === 'TemplateElement') return [node.value.cooked];
		if (node.type === 'BinaryExpression') return join([node.left, node.right]);
		if (node.type !== 'TemplateLiteral') return [unknown];
		return join([...node.quasis, ...node.expressions].sort((a, b) => a.range[0] - b.range[0]));
	};
	return nodes.reduce(
		(heads, node) => {
			const tails = findValueSources(node, sourceCode, seen).flatMap(expand);
			return heads.flatMap((head) => (tails.length ? tails : [unknown]).map((tail) => head + tail));
		},
		['']
	);
}
