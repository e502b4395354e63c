const files = import.meta.glob<string>('./patterns/*', {
	query: '?raw',
	import: 'default',
	eager: true
});

export interface Source {
	file: string;
	code: string;
}

/** A pattern's own file, less its imports. It is the code that runs, so it cannot drift. */
export function sourceOf(file: string): Source {
	const text = files[`./patterns/${file}`];
	if (!text) throw new Error(`There is no patterns/${file}.`);
	const code = text.replace(/^import .*$/gm, '').replace(/<script[^]*<\/script>/, '');
	return { file, code: code.trim() };
}
