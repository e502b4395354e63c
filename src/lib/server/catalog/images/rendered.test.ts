import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { openImageFolder } from './rendered.ts';

function emptyFolder() {
	const { path, remove } = scratchFolder();
	onTestFinished(remove);
	return path;
}

const tenBytes = Buffer.alloc(10, 1);

test('a full folder deletes the image that was used least recently', async () => {
	const path = emptyFolder();
	const folder = await openImageFolder(path, 25);
	await folder.write('popular', tenBytes);
	await folder.write('forgotten', tenBytes);
	await folder.read('popular');
	await folder.write('new', tenBytes);
	expect(readdirSync(path)).toEqual(['new', 'popular']);
});

test('images from before a restart are used, and count towards the limit', async () => {
	const path = emptyFolder();
	writeFileSync(join(path, 'old'), tenBytes);
	const folder = await openImageFolder(path, 15);
	expect(await folder.read('old')).toEqual(tenBytes);
	await folder.write('new', tenBytes);
	expect(readdirSync(path)).toEqual(['new']);
});

test('a folder that cannot be written fails no request', async () => {
	const file = join(emptyFolder(), 'file');
	writeFileSync(file, '');
	const folder = await openImageFolder(join(file, 'images'), 25);
	await folder.write('image', tenBytes);
	expect(await folder.read('image')).toBeUndefined();
});
