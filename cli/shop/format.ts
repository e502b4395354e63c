import { format, resolveConfig } from 'prettier';

/** Formats text with the project's Prettier settings for this file, so that `npm test` accepts it. */
export async function formatFile(file: string, text: string): Promise<string> {
	// The plugins are for Svelte and Tailwind, and are absent where only the command is installed.
	return format(text, { ...(await resolveConfig(file)), plugins: [], filepath: file });
}

export function formatJson(file: string, value: unknown): Promise<string> {
	return formatFile(file, JSON.stringify(value, undefined, '\t'));
}
