// The Vite plugin in scripts/highlight.ts turns a `?highlight` import into highlighted HTML.
const files = import.meta.glob<string>('./patterns/*', {
	query: '?highlight',
	import: 'default',
	eager: true
});

export interface Source {
	file: string;
	html: string;
}

/**
 * A pattern's highlighted source. The page shows the very file that runs, so the two cannot differ.
 */
export function getSource(file: string): Source {
	const html = files[`./patterns/${file}`];
	if (!html) throw new Error(`There is no patterns/${file}.`);
	return { file, html };
}
