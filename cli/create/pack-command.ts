// A created shop has the `meridian` command and the importers as one packed dependency, so that its
// tree holds only its own site. The packed files still import the shop's `src` and its config.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { editJson, isInside, listFiles, removePaths, rewriteFile } from './edit-files.ts';
import { isCode, isProjectFile, isTest } from './imports.ts';
import { listCodeFiles, listImports, rewriteImports } from './imports.ts';
import { editOwnPackage, sortByName } from './packages.ts';
import type { LockFile, Manifest, Package } from './packages.ts';

const name = 'meridian-cli';
const installed = `node_modules/${name}`;

/** Not compressed: gzip's bytes differ between versions of Node, and git stores changes better. */
const archiveFile = `vendor/${name}.tar`;

/** Each folder that is packed: where it is installed, and the alias by which the shop imports it. */
const packedFolders = [
	{
		source: 'src/lib/server/catalog/import',
		target: `${installed}/importers`,
		alias: '#lib/server/catalog/import'
	},
	{ source: 'cli', target: installed, alias: '#cli' }
];

type Place = keyof (typeof packedFolders)[number];

const isPacked = (path: string): boolean =>
	packedFolders.some(({ source }) => isInside(path, source));

function translatePath(path: string, from: Place, to: Place): string {
	const folder = packedFolders.find((folder) => isInside(path, folder[from]));
	return folder ? folder[to] + path.slice(folder[from].length) : path;
}

/** A file's text at its other place. Aliases become paths, as a package cannot use the shop's. */
function relocate(root: string, file: string, from: Place, to: Place): string {
	const text = fs.readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n');
	if (!isCode(file)) return text;
	const folder = posix.dirname(translatePath(file, from, to));
	return rewriteImports(text, file, (target) => {
		const path = posix.relative(`/${folder}`, `/${translatePath(target, from, to)}`);
		return path.startsWith('.') ? path : `./${path}`;
	});
}

/** Gives a copy of a created shop the template's folders back, so that `create` can edit them. */
export function unpackCommand(shop: string, copy: string): void {
	for (const file of listFiles(shop, installed)) {
		if (isInside(file, `${installed}/node_modules`)) continue;
		const path = join(copy, translatePath(file, 'target', 'source'));
		fs.mkdirSync(dirname(path), { recursive: true });
		fs.writeFileSync(path, relocate(shop, file, 'target', 'source'));
	}
}

/** Replaces the command's folders with the archive, and makes the shop depend on that. */
export async function packCommand(root: string): Promise<void> {
	const folders = packedFolders.filter(({ source }) => fs.existsSync(join(root, source)));
	const sources = folders.flatMap(({ source }) => listFiles(root, source));
	const command = describeCommand(root);
	const archive = createTar(
		sources
			.filter((file) => !isTest(file))
			.map((file): [string, string] => [
				translatePath(file, 'source', 'target').replace(installed, 'package'),
				relocate(root, file, 'source', 'target')
			])
	);
	removePaths(
		root,
		folders.map(({ source }) => source)
	);
	fs.mkdirSync(join(root, dirname(archiveFile)), { recursive: true });
	fs.writeFileSync(join(root, archiveFile), archive);

	for (const file of listCodeFiles(root))
		await rewriteFile(root, file, (code) =>
			rewriteImports(code, file, (target) =>
				isPacked(target) ? translatePath(target, 'source', 'alias') : undefined
			)
		);
	const inPackage = (path: string): string =>
		translatePath(path, 'source', 'target').replace('node_modules/', '');
	editJson<Manifest>(root, 'package.json', (manifest) => {
		manifest.files = manifest.files.map((entry) => (entry === 'cli' ? 'vendor' : entry));
		for (const [alias, path] of Object.entries(manifest.imports))
			if (isPacked(posix.normalize(path))) manifest.imports[alias] = inPackage(path.slice(2));
		for (const { source, alias } of folders)
			manifest.imports[`${alias}/*`] = inPackage(`${source}/*`);
	});
	dependOnArchive(root, archive, command);
}

/**
 * Notes in the command's manifest which of the shop's files and packages it imports. knip reads
 * that, since it does not look into a dependency and would call them unused.
 */
function describeCommand(root: string): Package {
	const { version, dependencies = {} }: Manifest = JSON.parse(
		fs.readFileSync(join(root, 'package.json'), 'utf8')
	);
	const imports = listImports(root).filter(({ importer }) => !isTest(importer));
	const targets = (packed: boolean): string[] => [
		...new Set(
			imports.filter(({ importer }) => isPacked(importer) === packed).map(({ target }) => target)
		)
	];
	const [byCommand, byShop] = [targets(true).sort(), targets(false)];
	const shopImports = {
		files: byCommand.filter((target) => isProjectFile(target) && !isPacked(target)),
		packages: byCommand.filter((target) => target in dependencies && !byShop.includes(target))
	};
	let command: Package = {};
	editJson<Package>(root, 'cli/package.json', (manifest) => {
		command = Object.assign(manifest, { version, shopImports });
	});
	return command;
}

function dependOnArchive(root: string, archive: Buffer, { version, dependencies }: Package): void {
	const resolved = `file:${archiveFile}`;
	const integrity = `sha512-${createHash('sha512').update(archive).digest('base64')}`;
	editOwnPackage(root, (own) => {
		own.dependencies = sortByName({ ...own.dependencies, [name]: resolved });
		// The template names the command's packages in these two. The archive brings them itself.
		delete own.workspaces;
		delete own.optionalDependencies;
	});
	editJson<LockFile>(root, 'package-lock.json', ({ packages }) => {
		delete packages.cli;
		packages[installed] = { version, resolved, integrity, dependencies };
	});
}

/** A ustar archive with no times or owners, so that the same files always give the same bytes. */
function createTar(files: [path: string, text: string][]): Buffer {
	const blockBytes = 512;
	const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0');
	const blocks = files.flatMap(([path, text]) => {
		const body = Buffer.from(text);
		const header = Buffer.alloc(blockBytes);
		header.write(posix.basename(path), 0, 100);
		header.write(octal(0o644, 7), 100);
		header.write(octal(body.length, 11), 124);
		// The checksum counts its own field as spaces. The `0` after it marks an ordinary file.
		header.write('        0', 148);
		header.write('ustar\x0000', 257);
		header.write(posix.dirname(path), 345, 155);
		const checksum = header.reduce((sum, byte) => sum + byte, 0);
		header.write(`${octal(checksum, 6)}\0`, 148);
		return [header, body, Buffer.alloc((blockBytes - (body.length % blockBytes)) % blockBytes)];
	});
	return Buffer.concat([...blocks, Buffer.alloc(2 * blockBytes)]);
}
