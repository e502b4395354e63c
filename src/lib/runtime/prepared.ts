const asJson = new WeakMap<object, string>();

/**
 * Marks plain data that many renders return and that never changes. SvelteKit then sends it to the
 * browser as one ready string, rather than walking through it for each page.
 */
export function prepared<T extends object>(data: T): T {
	asJson.set(data, JSON.stringify(data));
	return data;
}

export const preparedTransport = {
	encode: (value: object): string | undefined => asJson.get(value),
	decode: (json: string): unknown => JSON.parse(json)
};
