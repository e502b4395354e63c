import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import pLimit from 'p-limit';
import { recoverSaves } from '#lib/server/platform/files/journal.ts';
import { inSlices } from '#lib/server/platform/files/slices.ts';
import { filesIn, foldersOf, type FileInfo } from './folder.ts';
import type { Content, ContentSource } from './model.ts';
import { ContentError } from './problems.ts';
import { contentOf, listedAt, readFolder, readLabels, type Read } from './read-folders.ts';
import { validateContent } from './validate.ts';
import { stampOf, watchContent } from './watch.ts';

/** What saving needs of a folder, beyond what the shop does. */
export interface FileSource extends ContentSource {
	/** The folder, spelled as the paths given to these functions must begin: relative or absolute. */
	root: string;
	/** Like `load`, but waits for no event to tell of another's save, or of changes in `folders`. */
	reload(folders?: string[]): Promise<Content>;
	/** The loaded content as it would be if these folders held these files. Throws if invalid. */
	preview(folders: Map<string, FileInfo[]>): Promise<Content>;
	/** Has the running shop, if there is one, take in these folders now. */
	announce(folders: string[]): Promise<void>;
}

const watched = new Map<string, FileSource>();

/** The source that the shop is running on, which has read the folder already, or else a new one. */
export function sourceAt(root: string): FileSource {
	return watched.get(resolve(root)) ?? fileSource(root);
}

/** Content from a folder. Loading again parses only the entries whose files have changed. */
export function fileSource(root: string): FileSource {
	const inTurn = pLimit(1);
	const labelFolder = join(root, 'labels');
	const parse = (folder: string, files: FileInfo[]): Read =>
		folder === labelFolder ? readLabels(files) : readFolder(folder, files);
	let known = new Map<string, Read>();
	let validVersion: string | undefined;
	/** While the files are watched: the folders that have changed since the last load. */
	let reported: Set<string> | undefined;
	let listener: (() => unknown) | undefined;

	function read(folder: string, suspects?: Set<string>): Read {
		const last = known.get(folder);
		if (last && suspects && !suspects.has(folder) && folder !== labelFolder) return last;
		const at = listedAt(folder);
		const files = filesIn(folder);
		const isSame = last?.stamp === stampOf(files) && !suspects;
		return { ...(isSame ? last : parse(folder, files)), listedAt: at };
	}

	function validated(reads: Read[]): Content {
		const content = contentOf(reads);
		const problems = content.version === validVersion ? [] : validateContent(content, root);
		if (problems.length > 0) throw new ContentError(problems);
		validVersion = content.version;
		return content;
	}

	async function load(): Promise<Content> {
		if (!existsSync(root)) {
			const message = 'There is no such folder. Check CONTENT_DIR.';
			throw new ContentError([{ file: root, message }]);
		}
		const suspects = reported;
		reported = listener && new Set();
		const found = new Map<string, Read>();
		await inSlices(foldersOf(root), (folder) => found.set(folder, read(folder, suspects)));
		known = found;
		return validated([...found.values()]);
	}

	async function announce(folders?: string[]): Promise<void> {
		reported = folders && reported && new Set([...reported, ...folders]);
		await listener?.();
	}

	// Recovery waits outside the queue, because a save that holds the lock needs the queue itself.
	async function afterRecovery(task: () => Promise<Content>): Promise<Content> {
		await recoverSaves(root);
		return inTurn(task);
	}

	const source: FileSource = {
		root,
		load: () => afterRecovery(load),
		reload: (folders = []) =>
			afterRecovery(async () => {
				// A save replaces files, so one look at each folder finds it, without one at each file.
				await inSlices(reported ? known : [], ([folder, read]) => {
					if (read.listedAt !== listedAt(folder)) reported?.add(folder);
				});
				for (const folder of folders) reported?.add(folder);
				return load();
			}),
		preview: (folders) =>
			inTurn(async () => {
				const reads = new Map(known);
				await inSlices(folders, ([folder, files]) => reads.set(folder, parse(folder, files)));
				return validated([...reads.values()]);
			}),
		announce,
		readImage: (image) => readFile(image.source),
		watch(changed) {
			[listener, reported] = [changed, new Set()];
			watched.set(resolve(root), source);
			const stop = watchContent(root, {
				lastRead: () => (inTurn.activeCount > 0 ? undefined : known),
				changed: announce
			});
			return () => {
				[listener, reported] = [undefined, undefined];
				watched.delete(resolve(root));
				stop();
			};
		}
	};
	return source;
}
