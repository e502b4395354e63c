import { Command } from 'commander';
import { basePath } from '../../shop.config.ts';
import { copyShop } from '../snapshot/copy-shop.ts';
import { openOutputFolder } from '../snapshot/output-folder.ts';
import { startTemporaryShop } from '../snapshot/temporary-shop.ts';
import { parseUrlArgument } from '../arguments.ts';

async function snapshot(
	folder: string,
	{ from, origin }: { from?: string; origin?: string }
): Promise<void> {
	const output = openOutputFolder(folder);
	process.once('exit', output.discard);
	for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

	const shop = from ? { url: from, stop: undefined } : await startTemporaryShop();
	try {
		const { pages, assets, broken } = await copyShop(
			shop.url,
			output.stagingFolder,
			origin && getPublicUrl(origin)
		);
		output.publish();
		for (const path of broken) console.log(`The shop links to ${path}, which does not exist.`);
		console.log(`Wrote ${pages} pages and ${assets} other files to ${folder}.`);
		if (!origin) console.log('With --origin, the copy also gets a sitemap and share images.');
	} finally {
		await shop.stop?.();
	}
}

/** The snapshot is served under the shop's base path, unless `--origin` has a path of its own. */
function getPublicUrl(url: string): string {
	const { origin, pathname } = new URL(url);
	return `${origin}${pathname.replace(/\/+$/, '') || basePath}/`;
}

export const command = new Command('snapshot')
	.summary('Write a browse-only static copy of the shop.')
	.description(
		'Writes every page of the listed locales, with its pictures, styles and fonts, as plain files ' +
			'for any file host. The copy has no cart, search or filters.'
	)
	.argument('<folder>', 'a new folder, or that of an earlier snapshot')
	.option(
		'--origin <url>',
		'where the copy will be served, for canonicals and the sitemap',
		parseUrlArgument
	)
	.option('--from <url>', 'copy this running shop, instead of starting one', parseUrlArgument)
	.addHelpText(
		'after',
		`
Examples:
  meridian snapshot ../catalogue
  meridian snapshot ../catalogue --origin https://example.org/catalogue
  meridian snapshot ../catalogue --from http://localhost:3000`
	)
	.action(snapshot);
