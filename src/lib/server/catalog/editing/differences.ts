import type { Entry, Product } from '../content/model.ts';

export interface Difference {
	/** Such as `price`, `variants.MUG-S.stock` or `texts.de.title`. */
	field: string;
	before?: string;
	after?: string;
}

export interface Edit<T extends Entry> {
	/** Left out if the entry is new. */
	before?: T;
	after: T;
	differences: Difference[];
}

/** The entries that are new or differ, to show before a save. */
export function listEdits<T extends Entry>(previous: T[], current: T[]): Edit<T>[] {
	const byId = new Map(previous.map((entry) => [entry.id, entry]));
	return current.flatMap((after) => {
		const before = byId.get(after.id);
		const differences = before && before !== after ? listDifferences(before, after) : [];
		return before && differences.length === 0 ? [] : { before, after, differences };
	});
}

function listDifferences(previous: Entry, current: Entry): Difference[] {
	const [before, after] = [flattenFields(previous), flattenFields(current)];
	return [...new Set([...before.keys(), ...after.keys()])]
		.map((field) => ({ field, before: before.get(field), after: after.get(field) }))
		.filter(({ before, after }) => before !== after);
}

function flattenFields({
	images,
	variants = [],
	...rest
}: Entry & Partial<Product>): Map<string, string> {
	const fields = new Map<string, string>();
	function add(path: string[], value: unknown): void {
		if (value && typeof value === 'object' && !Array.isArray(value))
			for (const [name, inner] of Object.entries(value)) add([...path, name], inner);
		else if (value !== undefined) fields.set(path.join('.'), String(value));
	}
	add([], { ...rest, images: images.map(({ name }) => name).join(', ') || undefined });
	for (const variant of variants) add(['variants', variant.sku], variant);
	return fields;
}
