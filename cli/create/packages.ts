// Edits package.json and its lock file together, with no network and no npm.
import { editJson } from './edit-files.ts';

type Ranges = Record<string, string>;

/** A package.json, or a lock file's entry for a package. */
export interface Package {
	name?: string;
	version?: string;
	dependencies?: Ranges;
	devDependencies?: Ranges;
	optionalDependencies?: Ranges;
	peerDependencies?: Ranges;
	peerDependenciesMeta?: Record<string, { optional?: boolean }>;
	workspaces?: string[];
	resolved?: string;
	integrity?: string;
	/** In a lock file, whether this is a link to a workspace. */
	link?: boolean;
	/** In a lock file, why the package is there. */
	dev?: boolean;
	optional?: boolean;
	devOptional?: boolean;
}

export interface Manifest extends Package {
	description: string;
	files: string[];
	scripts: Record<string, string>;
	imports: Record<string, string>;
}

/** A lock file's packages, by their folder. The project's own is `''`. */
type Locked = Record<string, Package>;

export interface LockFile {
	name: string;
	packages: Locked;
}

/** Makes one change to the manifest and to the lock file's copy of it. */
export function editOwnPackage(root: string, edit: (own: Package) => void): void {
	editJson(root, 'package.json', edit);
	editJson<LockFile>(root, 'package-lock.json', ({ packages }) => edit((packages[''] ??= {})));
}

/** Takes packages out of the manifest, and out of the lock file with all that only they needed. */
export function removePackages(root: string, names: string[]): void {
	function removeFrom({ dependencies, devDependencies, optionalDependencies }: Package = {}): void {
		for (const name of names.flatMap((name) => [name, `@types/${name}`]))
			for (const ranges of [dependencies, devDependencies, optionalDependencies])
				delete ranges?.[name];
	}
	editOwnPackage(root, removeFrom);
	editJson(root, 'cli/package.json', removeFrom);
	editJson<LockFile>(root, 'package-lock.json', (lock) => {
		removeFrom(lock.packages.cli);
		lock.packages = packagesInUse(lock.packages);
	});
}

/** In the order in which npm writes names, so that it finds nothing to change. */
export const sortByName = <T>(record: Record<string, T>): Record<string, T> =>
	Object.fromEntries(Object.entries(record).sort(([a], [b]) => a.localeCompare(b, 'en')));

/** The packages that are still needed, each marked as npm would mark it. */
function packagesInUse(locked: Locked): Locked {
	const all = findNeeded(locked, { dev: true, optional: true });
	const inProduction = findNeeded(locked, { dev: false, optional: true });
	const required = findNeeded(locked, { dev: true, optional: false });
	const requiredInProduction = findNeeded(locked, { dev: false, optional: false });

	const entries = Object.entries(locked).filter(([folder]) => all.has(folder));
	for (const [folder, entry] of entries) {
		const [dev, optional] = [!inProduction.has(folder), !required.has(folder)];
		entry.dev = dev || undefined;
		entry.optional = optional || undefined;
		entry.devOptional = (!dev && !optional && !requiredInProduction.has(folder)) || undefined;
	}
	return Object.fromEntries(entries);
}

/** The folders of all that the project or one of its workspaces needs, however indirectly. */
function findNeeded(locked: Locked, include: { dev: boolean; optional: boolean }): Set<string> {
	const own = Object.keys(locked).filter((at) => locked[at]?.link || !at.includes('node_modules/'));
	const needed = new Set(own);
	for (const folder of needed) {
		const entry = locked[folder] ?? {};
		const peers = Object.keys(entry.peerDependencies ?? {}).filter(
			(name) => include.optional || !entry.peerDependenciesMeta?.[name]?.optional
		);
		const others = Object.keys({
			...entry.dependencies,
			...(include.dev && entry.devDependencies),
			...(include.optional && entry.optionalDependencies)
		});
		for (const name of [...peers, ...others]) needed.add(findPackageFolder(name, folder, locked));
	}
	return needed;
}

/** Where Node finds a package: in the nearest node_modules that has it. */
function findPackageFolder(name: string, from: string, locked: Locked): string {
	if (!from) return `node_modules/${name}`;
	const nested = `${from}/node_modules/${name}`;
	if (nested in locked) return nested;
	return findPackageFolder(name, from.replace(/\/?[^/]+$/, ''), locked);
}
