// Options and argument parsers that several commands share.
import { Option, InvalidArgumentError } from 'commander';

export const encodingOption = (): Option =>
	new Option('--encoding <name>', 'the code page of a file that is not Unicode: windows-1250, …');

/** Validates an http or https URL that is given on the command line. */
export function parseUrlArgument(value: string): string {
	const url = URL.parse(value);
	if (url && /^https?:$/.test(url.protocol) && !url.username) return url.href;
	throw new InvalidArgumentError(
		'Write a whole URL with no password, such as https://shop.example.'
	);
}
