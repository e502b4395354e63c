import {
	mkdirSync,
	readdirSync,
	readFileSync,
	statSync,
	symlinkSync,
	writeFileSync
} from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { scratchFolder } from '../../../../../tests/support/processes.ts';
import { ChangeSet } from './change-set.ts';

let root, changes;
const at = (name) => join(root, name);
const files = () =>
	Object.fromEntries(
		readdirSync(root, { recursive: true }).map((name) => [
			name,
			statSync(at(name)).isFile() ? readFileSync(at(name), 'utf8') : 'folder'
		])
	);

beforeEach(() => {
	const folder = scratchFolder();
	root = folder.path;
	mkdirSync(at('old'));
	for (const name of ['same', 'edited', 'old/file']) writeFileSync(at(name), 'before');
	changes = new ChangeSet();
	changes.write(at('same'), 'before');
	changes.write(at('edited'), 'after');
	changes.write(at('new/file'), { copyOf: at('same') });
	changes.remove(at('old'));
	changes.remove(at('absent'));
	return folder.remove;
});

test('only real changes are listed, and none is made before it is applied', () => {
	expect(changes.changes).toEqual([
		{ kind: 'update', path: at('edited') },
		{ kind: 'create', path: at('new/file') },
		{ kind: 'remove', path: at('old') }
	]);
	expect(files().edited).toBe('before');
	changes.apply();
	expect(files()).toEqual({ same: 'before', edited: 'after', new: 'folder', 'new/file': 'before' });
});

test('a write that fails leaves every file as it was', () => {
	const before = files();
	changes.write(at('same/impossible'), 'text');
	expect(() => changes.apply()).toThrow(/Nothing was changed/);
	expect(files()).toEqual(before);
});

test.each([1, 2, 3])('a failure after change %i undoes the changes so far', async (last) => {
	const before = files();
	const saving = changes.applyWithJournal(root, (done) => {
		if (done === last) throw new Error('The disk is full.');
	});
	await expect(saving).rejects.toThrow('Nothing was changed: The disk is full.');
	expect(files()).toEqual(before);
});

test('a file that appeared after planning is not overwritten', () => {
	changes.write(at('late'), 'mine');
	writeFileSync(at('late'), 'theirs');
	expect(() => changes.apply()).toThrow(/Nothing was changed/);
	expect(files()).toMatchObject({ late: 'theirs', edited: 'before' });
});

test('removing a folder cancels earlier writes into it, and later ones start it afresh', () => {
	mkdirSync(at('gone'));
	changes.write(at('gone/file'), 'text');
	changes.remove(at('gone'));
	changes.write(at('old/other'), 'text');
	changes.apply();
	expect(Object.keys(files()).filter((name) => /^(old|gone)/.test(name))).toEqual([
		'old',
		'old/other'
	]);
});

test('a write goes through a symbolic link', () => {
	symlinkSync(at('same'), at('link'));
	const linked = new ChangeSet();
	linked.write(at('link'), 'after');
	linked.apply();
	expect(files()).toMatchObject({ same: 'after', link: 'after' });
});
