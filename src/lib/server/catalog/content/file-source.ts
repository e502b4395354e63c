import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import pLimit from 'p-limit';
import { recoverSaves } from '#lib/server/platform/files/journal.ts';
import { inSlices } from '#lib/server/platform/files/slices.ts';
import {
	listFiles,
	listContentFolders,
	type FileInfo,
	folderChangedAt,
	fingerprintFiles
} from './folder.ts';
import type { Content, ContentSource } from './model.ts';
import { ContentError } from './problems.ts';
import { combineFolders, readFolder, readLabels, type FolderRead } from './read-files.ts';
import { validateContent } from './validate.ts';
import { watchContent } from './watch.ts';

/** A content source with the extra functions that `saveContent` needs. */
export interface FileSource extends ContentSource {
	/** The content folder, relative or absolute. Paths passed to these functions must start with it. */
	root: string;
	/** Like `load`, but finds other processes' saves and changes in `folders` before any event reports them. */
	reload(folders?: string[]): Promise<Content>;
	/** The loaded content as it would be if these folders held these files. Throws if invalid. */
	preview(folders: Map<string, FileInfo[]>): Promise<Content>;
	/** Makes the running shop, if there is one, reload these folders now. */
	notifyChanged(folders: string[]): Promise<void>;
}

const watched = new Map<string, FileSource>();

/** The source that the shop is running on, which has read the folder already, or else a new one. */
export function getFileSource(root: string): FileSource {
	return watched.get(resolve(root)) ?? fileSource(root);
}

/** Content from a folder. Loading again parses only the entries whose files have changed. */
export function fileSource(root: string): FileSource {
	const enqueue = pLimit(1);
	const labelFolder = join(root, 'labels');
	const parse = (folder: string, files: FileInfo[]): FolderRead =>
		folder === labelFolder ? readLabels(files) : readFolder(folder, files);
	let lastReads = new Map<string, FolderRead>();
	let validVersion: string | undefined;
	/** While the files are watched: the folders that have changed since the last load. */
	let reportedFolders: Set<string> | undefined;
	let listener: (() => unknown) | undefined;

	function read(folder: string, changedFolders?: Set<string>): FolderRead {
		const last = lastReads.get(folder);
		if (last && changedFolders && !changedFolders.has(folder) && folder !== labelFolder)
			return last;
		const at = folderChangedAt(folder);
		const files = listFiles(folder);
		const isSame = last?.stamp === fingerprintFiles(files) && !changedFolders;
		return { ...(isSame ? last : parse(folder, files)), folderChangedAt: at };
	}

	function validated(reads: FolderRead[]): Content {
		const content = combineFolders(reads);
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
		const changedFolders = reportedFolders;
		reportedFolders = listener && new Set();
		const found = new Map<string, FolderRead>();
		await inSlices(listContentFolders(root), (folder) =>
			found.set(folder, read(folder, changedFolders))
		);
		lastReads = found;
		return validated([...found.values()]);
	}

	async function notifyChanged(folders?: string[]): Promise<void> {
		reportedFolders = folders && reportedFolders && new Set([...reportedFolders, ...folders]);
		await listener?.();
	}

	// Recovery waits outside the queue, because a save that holds the lock needs the queue itself.
	async function afterRecovery(task: () => Promise<Content>): Promise<Content> {
		await recoverSaves(root);
		return enqueue(task);
	}

	const source: FileSource = {
		root,
		load: () => afterRecovery(load),
		reload: (folders = []) =>
			afterRecovery(async () => {
				// A save replaces files, which changes their folder's time, so no file needs to be checked.
				await inSlices(reportedFolders ? lastReads : [], ([folder, read]) => {
					if (read.folderChangedAt !== folderChangedAt(folder)) reportedFolders?.add(folder);
				});
				for (const folder of folders) reportedFolders?.add(folder);
				return load();
			}),
		preview: (folders) =>
			enqueue(async () => {
				const reads = new Map(lastReads);
				await inSlices(folders, ([folder, files]) => reads.set(folder, parse(folder, files)));
				return validated([...reads.values()]);
			}),
		notifyChanged,
		readImage: (image) => readFile(image.source),
		watch(changed) {
			[listener, reportedFolders] = [changed, new Set()];
			watched.set(resolve(root), source);
			const stop = watchContent(root, {
				lastRead: () => (enqueue.activeCount > 0 ? undefined : lastReads),
				changed: notifyChanged
			});
			return () => {
				[listener, reportedFolders] = [undefined, undefined];
				watched.delete(resolve(root));
				stop();
			};
		}
	};
	return source;
}
