// The steps of `meridian create`. The same version and answers always give the same bytes, so no
// step may read the clock, the network or the machine's language.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { root } from '../../src/lib/server/catalog/project/config.ts';
import { planChanges } from '../shop/plan-changes.ts';
import { readShop, type Shop } from '../../src/lib/server/catalog/project/read-shop.ts';
import { planFonts } from '../locales/fonts.ts';
import { addLocales, keepOnlyLocales, resolveLocales } from './choose-locales.ts';
import { demoPacks, writePacks, removeDemo } from './demo.ts';
import { nameShop, writeReadme } from './branding.ts';
import { removeDeadLinks, removePassages } from './docs.ts';
import { requireImportsResolve } from './imports.ts';
import { removeSellingConfig, useSiteContent } from './no-shop/site.ts';
import { packCommand } from './pack-command.ts';
import { parts } from './parts.ts';
import type { Answers } from './questions.ts';
import { rebasePrices } from './rebase-prices.ts';
import { removeParts } from './remove-parts.ts';
import { copyTemplate } from './template.ts';

/** A folder that has only `.git` or `.DS_Store` in it counts as empty. */
export function requireEmpty(folder: string): void {
	const stats = fs.statSync(folder, { throwIfNoEntry: false });
	const isEmpty =
		stats?.isDirectory() &&
		fs.readdirSync(folder).every((name) => ['.git', '.DS_Store'].includes(name));
	if (stats && !isEmpty)
		throw new Error(`${folder} exists and is not an empty folder. Choose another name.`);
}

/** Makes the shop in a hidden folder and then moves it, so that a failure leaves nothing behind. */
export async function createShop(
	folder: string,
	answers: Answers
): Promise<{ shop: Shop; review: string[] }> {
	const target = resolve(folder);
	const exists = fs.existsSync(target);
	const draft = join(exists ? target : dirname(target), `.${basename(target)}.${process.pid}.new`);
	const before = {
		...(await readShop(join(root, 'content'))),
		root: draft,
		contentDir: join(draft, 'content')
	};
	const shop = structuredClone(before);

	const firstMade = fs.mkdirSync(draft, { recursive: true }) ?? draft;
	const discard = (): void => fs.rmSync(firstMade, { recursive: true, force: true });
	for (const signal of ['SIGINT', 'SIGTERM'])
		process.once(signal, () => (discard(), process.exit(1)));
	try {
		const review = await buildShop(before, shop, answers);
		if (!exists) fs.renameSync(draft, target);
		else
			for (const name of fs.readdirSync(draft))
				fs.renameSync(join(draft, name), join(target, name));
		if (exists) fs.rmdirSync(draft);
		return { shop, review };
	} catch (error) {
		discard();
		throw error;
	} finally {
		for (const signal of ['SIGINT', 'SIGTERM']) process.removeAllListeners(signal);
	}
}

/** Returns what the owner should review. */
async function buildShop(before: Shop, shop: Shop, answers: Answers): Promise<string[]> {
	await copyTemplate(root, shop.root);
	const leftOut = Object.entries(parts).filter(([name]) => !answers[name as keyof typeof parts]);
	await removeParts(
		shop,
		leftOut.map(([, part]) => part)
	);
	const packs = demoPacks(shop);
	if (!answers.demoProducts) removeDemo(shop, packs);
	nameShop(shop, answers.name);

	const locales = resolveLocales(shop, answers.defaultLocale, answers.locales);
	const review = addLocales(shop, locales);
	const sitePacks = answers.shop ? undefined : useSiteContent(before, shop, packs);
	keepOnlyLocales(shop, locales);
	if (answers.shop) rebasePrices(shop);
	await writePacks(shop, sitePacks ?? packs);

	const changes = await planChanges(before, shop);
	await planFonts(changes, shop.root, Object.keys(shop.config.languages));
	changes.apply();
	if (!answers.shop) await removeSellingConfig(shop);
	if (!answers.admin) await removePassages(shop.root, 'back-office');

	requireImportsResolve(shop.root);
	await packCommand(shop.root);
	await removeDeadLinks(shop.root);
	await writeReadme(shop, answers);
	return review.filter((line) => answers.shop || !line.startsWith('markets.'));
}
