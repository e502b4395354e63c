// Gives the back office the running shop's texts, without reading every file on each request.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { settings } from '#lib/runtime/settings.ts';
import type { Catalog } from '../content/catalog.ts';
import { contentReadOnlyReason, isWritable, type ReadOnlyReason } from '../editing/save-content.ts';
import { messageFile } from '../project/inlang.ts';
import { resolveContentDir, lockFile, readProject, type Shop } from '../project/read-shop.ts';

let cached: { shop: Shop; catalog: Catalog; stamp: string } | undefined;

function fileStamp({ root, inlang }: Shop): string {
	return [lockFile, ...inlang.locales.map((tag) => messageFile(inlang, tag))]
		.map((file) => statSync(join(root, file), { throwIfNoEntry: false }))
		.map((stats) => `${stats?.ino} ${stats?.mtimeMs} ${stats?.size}`)
		.join();
}

/** The shop that this process serves. It is the same object until one of its files changes. */
export function getServedShop(catalog: Catalog): Shop {
	const stamp = cached ? fileStamp(cached.shop) : '';
	if (cached?.catalog === catalog && cached.stamp === stamp) return cached.shop;

	// The location of the built code says nothing about where the project is.
	const root = process.cwd();
	const { products, categories, pages, home, journal, labels, version } = catalog;
	const allPages = home ? [home, ...pages] : pages;
	const shop = {
		...readProject(root),
		contentDir: resolveContentDir(root, settings().CONTENT_DIR),
		content: { products, categories, pages: allPages, journal, labels, version }
	};
	cached = { shop, catalog, stamp: stamp || fileStamp(shop) };
	return shop;
}

/** Why translated content cannot be saved here. The lock file is saved too, and may be a symlink. */
export function findTranslationBlocker({ root }: Shop): ReadOnlyReason | 'lock' | undefined {
	const lock = join(root, lockFile);
	const folder = existsSync(lock) ? dirname(realpathSync(lock)) : root;
	return contentReadOnlyReason() ?? (isWritable(folder) ? undefined : 'lock');
}
