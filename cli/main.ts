import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { recoverProject } from '../src/lib/server/platform/files/journal.ts';

// Each file in `commands` exports one `command`. Only the one that is asked for is loaded.
const folder = new URL('commands/', import.meta.url);
const files = readdirSync(folder).filter((file) => /^[a-z-]+\.ts$/.test(file));
const asked = `${process.argv[2]}.ts`;

const program = new Command('meridian')
	.description('Run, check and grow a Meridian shop. "meridian help <command>" shows examples.')
	.showHelpAfterError('Add --help for usage and examples.');

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error) => {
	if (error.code !== 'EPIPE') throw error;
});

try {
	// A killed command may have left the config half saved, so this comes before anything reads it.
	// It covers the build too, which always starts with `meridian check`.
	await recoverProject(fileURLToPath(new URL('..', import.meta.url)));
	for (const file of files.includes(asked) ? [asked] : files) {
		const { command }: { command: Command } = await import(new URL(file, folder).href);
		program.addCommand(command.copyInheritedSettings(program));
	}
	await program.parseAsync();
} catch (error) {
	console.error(error instanceof Error ? error.message : error);
	process.exitCode = 1;
}
