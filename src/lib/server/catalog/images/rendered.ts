// The disk cache of resized images and share cards, and the response that serves one.
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import { log } from '#lib/runtime/log.ts';
import { settings } from '#lib/runtime/settings.ts';

const maxBytesOnDisk = 1024 ** 3;

// Rendering shares Node's four worker threads with compression and file reads, which pages need.
const limitRenders = pLimit(2);
const pending = new Map<string, Promise<Buffer>>();
let folder: Promise<ImageFolder> | undefined;

/** Returns an image from the disk cache, rendering it on first use. `name` is the whole cache key. */
export function renderedOnce(name: string, render: () => Promise<Buffer>): Promise<Buffer> {
	const bytes = pending.get(name) ?? readOrRender(name, render).finally(() => pending.delete(name));
	pending.set(name, bytes);
	return bytes;
}

async function readOrRender(name: string, render: () => Promise<Buffer>): Promise<Buffer> {
	folder ??= openImageFolder(join(settings().DATA_DIR, 'images'), maxBytesOnDisk);
	const { read, write } = await folder;
	const cached = await read(name);
	if (cached) return cached;

	const bytes = await limitRenders(render);
	await write(name, bytes);
	return bytes;
}

export interface ImageFolder {
	read(name: string): Promise<Buffer | undefined>;
	/** Never throws: with a full or read-only disk, images are still served. */
	write(name: string, bytes: Buffer): Promise<void>;
}

/** A folder that stays within `maxBytes` by deleting the files that were used least recently. */
export async function openImageFolder(path: string, maxBytes: number): Promise<ImageFolder> {
	let warned = false;
	const sizes = new LRUCache<string, number>({
		maxSize: maxBytes,
		sizeCalculation: (size) => Math.max(size, 1),
		noDisposeOnSet: true,
		dispose: (_, name) => rmSync(join(path, name), { force: true })
	});

	function warnOnce({ message }: Error): void {
		if (!warned) log().warn({ cause: message }, 'Rendered images cannot be kept on disk');
		warned = true;
	}

	async function countExisting(): Promise<void> {
		await mkdir(path, { recursive: true });
		for (const name of await readdir(path)) {
			const stats = await stat(join(path, name)).catch(() => undefined);
			if (stats?.isFile()) sizes.set(name, stats.size);
		}
	}

	// The image is written under another name first, so that no process ever reads half a file.
	async function write(name: string, bytes: Buffer): Promise<void> {
		const draft = join(path, randomUUID());
		try {
			await mkdir(path, { recursive: true });
			await writeFile(draft, bytes);
			await rename(draft, join(path, name));
			sizes.set(name, bytes.length);
		} catch (error) {
			warnOnce(error as Error);
			await rm(draft).catch(() => {});
		}
	}

	async function read(name: string): Promise<Buffer | undefined> {
		sizes.get(name);
		return readFile(join(path, name)).catch(() => undefined);
	}

	await countExisting().catch(warnOnce);
	return { read, write };
}

/** A response that may be cached for ever, for an image whose URL changes with its bytes. */
export function immutableImageResponse(bytes: Buffer, type: string): Response {
	return new Response(bytes as Uint8Array<ArrayBuffer>, {
		headers: {
			'content-type': type,
			'content-length': String(bytes.length),
			'cache-control': 'public, max-age=31536000, immutable',
			// An SVG that is opened by itself is a document on the shop's origin, and could run script.
			'content-security-policy':
				"default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox",
			'x-content-type-options': 'nosniff'
		}
	});
}
