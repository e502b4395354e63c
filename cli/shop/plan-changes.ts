import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ChangeSet } from '../../src/lib/server/platform/files/change-set.ts';
import { configFile } from '../../src/lib/server/catalog/project/config.ts';
import { formatFile, formatJson } from './format.ts';
import { messageFile, settingsFile } from '../../src/lib/server/catalog/project/inlang.ts';
import { changedTags } from '../../src/lib/server/catalog/editing/plan-content.ts';
import { isWritable } from '../../src/lib/server/catalog/editing/save-content.ts';
import { planTexts } from '../../src/lib/server/catalog/translations/change-shop.ts';
import type { Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { rewriteConfig } from './rewrite-config.ts';

const $schema = 'https://inlang.com/schema/inlang-message-format';

/** Plans the files that turn one shop into another. A file whose meaning is the same is left alone. */
export async function planChanges(before: Shop, after: Shop): Promise<ChangeSet> {
	const changes = new ChangeSet();
	await planCode(changes, before, after);
	planTexts(changes, before, after);
	return changes;
}

/** Saves the changes under the lock of the content, or of the project if the content is not writable. */
export function saveChanges(changes: ChangeSet, { contentDir, root }: Shop): Promise<void> {
	return changes.applyWithJournal(isWritable(contentDir) ? contentDir : root);
}

/** Plans the files that are compiled in: the config, and the messages with their settings. */
export async function planCode(changes: ChangeSet, before: Shop, after: Shop): Promise<void> {
	const at = (file: string): string => join(after.root, file);
	const writeJson = async (file: string, value: unknown): Promise<void> =>
		changes.write(at(file), await formatJson(at(file), value));

	if (!isDeepStrictEqual(before.config, after.config)) {
		const source = readFileSync(at(configFile), 'utf8').replaceAll('\r\n', '\n');
		changes.write(
			at(configFile),
			await formatFile(at(configFile), rewriteConfig(source, before.config, after.config))
		);
	}
	if (!isDeepStrictEqual(before.inlang, after.inlang)) await writeJson(settingsFile, after.inlang);
	for (const tag of changedTags(before.messages, after.messages)) {
		const file = messageFile(after.inlang, tag);
		if (after.messages[tag]) await writeJson(file, { $schema, ...after.messages[tag] });
		else changes.remove(at(file));
	}
}
