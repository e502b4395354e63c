import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { basePath } from '#config';
import { defaultLocale } from '#lib/i18n/locale.ts';
import { openDatabase } from '#lib/server/platform/database/open.ts';
import { createLink, commandLineUser, staffRealm } from '#lib/server/platform/sign-in/tokens.ts';
import { say } from '../../e2e/support/words.ts';
import { root } from './project.ts';
import { startShop } from './shop.ts';
import { newShopper } from './shopper.ts';
import { writeContent } from './written-content.ts';

export const adminPath = (path = '') => `${basePath}/admin${path}`;

/** A message of the back office: in the shop's language, or in English where it lacks that. */
export const sayToStaff = (key, inputs) =>
	say(key, { chain: [...defaultLocale.chain, 'en'] }, inputs);

/** What `meridian admin` prints, without the cost of a process. */
export async function staffLink(shop, { DATABASE_URL } = {}) {
	const db = await openDatabase({ DATA_DIR: shop.dataDir, DATABASE_URL });
	const token = await createLink(db, staffRealm, commandLineUser).finally(() => db.destroy());
	return shop.url + adminPath(`/sign-in/${token}`);
}

/** A browser without JavaScript that is signed in: `request(adminPath('/products'))`, `post(…)`. */
export async function newStaff(shop, settings) {
	const browser = newShopper(shop);
	const { status } = await browser.post(await staffLink(shop, settings), {});
	if (status !== 303) throw new Error(`Signing in responded with ${status}.`);
	return browser;
}

/** A shop with this content, run from a scratch folder: a save writes the lock beside the project. */
export async function startEditableShop(files, settings = {}) {
	const [content, project] = [writeContent(files), writeContent({})];
	for (const name of ['build', 'messages', 'project.inlang'])
		symlinkSync(join(root, name), join(project.path, name), 'junction');
	const shop = await startShop({ CONTENT_DIR: content.path, ...settings }, { cwd: project.path });
	async function stop() {
		await shop.stop();
		for (const folder of [content, project]) folder.remove();
	}
	return { ...shop, content, project, stop };
}
