// Copies the project, less what is only about the template: its benchmark, tests and docs.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { removePassages } from './docs.ts';
import { editFile, editJson, requirePaths, type Edit } from './edit-files.ts';
import { unpackCommand } from './pack-command.ts';
import { removePackages, type Manifest } from './packages.ts';

const generated = ['build', 'src/lib/paraglide', 'cli/node_modules', 'vendor/meridian-cli.tar'];

const templateOnly = [
	'bench',
	'scripts/bench.js',
	'cli/create/neutral',
	'docs/create.md',
	'docs/performance.md',
	'docs/screenshot.webp',
	'e2e/pseudo/planted-faults.spec.ts',
	'tests/template',
	// These test what a shop gets as a packed dependency.
	'tests/fixtures/import',
	'tests/integration/import.test.ts',
	'tests/integration/snapshot.test.ts'
];

const isTestOfTooling = (path: string): boolean => /^(cli|scripts|lint)\/.*\.test\.ts$/.test(path);

const templateOnlyPackages = ['lighthouse', '@mollie/api-client'];

/** The tools' settings lose their lines about the template, and learn of the packed command. */
const settingsEdits: Record<string, Edit[]> = {
	'eslint.config.js': ['// template'],
	'tsconfig.json': ['// template'],
	'vitest.config.ts': ['// template'],
	'knip.config.js': [
		'// template',
		{
			replace: '/** @type',
			with: `import { createRequire } from 'node:module';

// The packed command imports these files and packages, where knip cannot see it.
const { shopImports } = createRequire(import.meta.url)('meridian-cli/package.json');

/** @type`
		},
		{ replace: "'vite.front.config.ts',", with: "...shopImports.files, 'vite.front.config.ts'," },
		{ replace: "'@orama/stemmers',", with: "...shopImports.packages, '@orama/stemmers'," }
	],
	Dockerfile: [
		{ replace: 'COPY cli/package.json cli/', with: 'COPY vendor vendor' },
		"# Both fields name the command's packages",
		{ replace: 'workspaces optionalDependencies', with: 'dependencies.meridian-cli' },
		'/app/cli cli'
	]
};

/** npm strips these from a package, so `scripts/pack.js` keeps a copy of each. */
const strippedByNpm = {
	'.gitignore': 'build/template/gitignore',
	'package-lock.json': 'build/template/package-lock.json'
};

/** The source is a checkout, an installed package, or a shop that was itself created. */
export async function copyTemplate(source: string, target: string): Promise<void> {
	const { files }: Manifest = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
	const isNeeded = (file: string): boolean => {
		const path = relative(source, file).replaceAll(sep, '/');
		return !generated.includes(path) && !templateOnly.includes(path) && !isTestOfTooling(path);
	};
	for (const entry of [...files, 'package.json']) {
		if (!existsSync(join(source, entry))) continue;
		cpSync(join(source, entry), join(target, entry), { recursive: true, filter: isNeeded });
	}
	for (const [name, copy] of Object.entries(strippedByNpm)) {
		const file = [name, copy].map((path) => join(source, path)).find((path) => existsSync(path));
		if (!file) throw new Error(`${source} has no ${name}. Install the package again.`);
		cpSync(file, join(target, name));
	}

	const isCreatedShop = !files.includes('cli');
	if (isCreatedShop) return unpackCommand(source, target);

	requirePaths(source, templateOnly);
	for (const [file, edits] of Object.entries(settingsEdits)) await editFile(target, file, edits);
	await removePassages(target, 'template');
	removePackages(target, templateOnlyPackages);
	editJson<Manifest>(target, 'package.json', (manifest) => {
		delete manifest.scripts.bench;
		manifest.files = files.filter((entry) => entry !== 'bench');
	});
}
