// A name, and text that starts with no sign and has nothing in it that means something to YAML.
const plainLine = /^([a-zA-Z]+): +([\p{L}\p{N}][^\p{Cc}\p{Cn}\ufeff]*)$/u;
const meaningful = /: |:$| #| $/;

/**
 * Most texts have only `name: some words` lines at the top. Reading those without the YAML parser
 * saves a large shop seconds at each start: see docs/content.md. Anything else returns `undefined`.
 */
export function readPlainLines(source: string): Record<string, string> | undefined {
	const fields: Record<string, string> = {};
	for (const line of source.split('\n')) {
		if (!line) continue;
		const [, name, text] = plainLine.exec(line) ?? [];
		if (!name || !text || name in fields || meaningful.test(text)) return undefined;
		fields[name] = text;
	}
	return fields;
}
