import { Command, Option } from 'commander';
import { ContentError } from '../../src/lib/server/catalog/content/problems.ts';
import { root } from '../../src/lib/server/catalog/project/config.ts';
import { abbreviateList } from '../../src/lib/server/catalog/project/finding.ts';
import { readShop } from '../../src/lib/server/catalog/project/read-shop.ts';
import {
	changeShop,
	type SaveOptions
} from '../../src/lib/server/catalog/translations/change-shop.ts';
import {
	exportFile,
	type ExportOptions
} from '../../src/lib/server/catalog/translations/export.ts';
import { importFile } from '../../src/lib/server/catalog/translations/import.ts';
import {
	resolveShopTag,
	type ReadOptions
} from '../../src/lib/server/catalog/translations/read-file.ts';
import { acceptAll } from '../../src/lib/server/catalog/translations/tracking.ts';
import { listTranslatedTags } from '../../src/lib/server/catalog/translations/units.ts';
import { encodingOption } from '../arguments.ts';
import { createProgress } from '../output.ts';
import { requireOwnShop } from '../shop/own-shop.ts';
import { planCode } from '../shop/plan-changes.ts';

const saveOptions: SaveOptions = { root, folder: process.env.CONTENT_DIR?.trim(), planCode };

async function runImport(file: string, options: ReadOptions & { dryRun?: boolean }): Promise<void> {
	const save = {
		...saveOptions,
		dryRun: options.dryRun,
		progress: createProgress('Writing files')
	};
	const { result, changes } = await changeShop(save, (shop) =>
		importFile(shop, file, options)
	).catch((error) => {
		if (!(error instanceof ContentError)) throw error;
		throw new Error(`Nothing was changed:\n${error.message}`);
	});

	const { tag, changed, skipped, problems, note, remaining, isPublished } = result;
	if (note) console.error(note);
	console.log(
		`${options.dryRun ? 'Would change' : 'Changed'} ${changed} texts of ${tag}, in ${changes.length} files.`
	);
	if (skipped.length > 0) {
		console.log(
			`Skipped ${skipped.length} untranslated texts: ${abbreviateList(skipped)}. They repeat the source, or the file marks them as not translated. If one is right as it is, set its status to "ok" (CSV) or its state to "translated" (XLIFF).`
		);
	}
	if (remaining) console.log(`Left to translate: ${remaining}.`);
	if (isPublished)
		console.log(`That completes ${tag}, so it is a draft no more: search engines may list it.`);
	if (problems.length > 0) {
		throw new Error(
			[...problems.map((line) => `${file}: ${line}`), `Rows not taken: ${problems.length}.`].join(
				'\n'
			)
		);
	}
}

async function acceptLocale(name: string | undefined): Promise<void> {
	const { result: tags } = await changeShop(saveOptions, (shop) => {
		const tags = name ? [resolveShopTag(shop, name)] : listTranslatedTags(shop);
		for (const tag of tags) acceptAll(shop, tag);
		return tags;
	});
	console.log(`The translations of ${tags.join(', ')} now count as up to date.`);
}

export const command = new Command('translations')
	.description('Send text to a translator, and take it back.')
	.hook('preAction', requireOwnShop);

command
	.command('export')
	.description('Write all messages, path words and content of a locale to one file.')
	.argument('<locale>', 'a language, or a locale for its regional overrides')
	.addOption(
		new Option('--format <format>', 'the kind of file (default: csv)').choices(['csv', 'xliff'])
	)
	.option('--xliff', 'short for --format xliff')
	.option('-o, --out <file>', 'where to write (default: LOCALE.csv or LOCALE.xlf)')
	.option('--force', 'replace a file even if it holds translations that were never imported')
	.action(async (name: string, options: ExportOptions) =>
		console.log(exportFile(await readShop(), name, options))
	);

command
	.command('import')
	.description('Check a translated file, report each invalid row, and write the rest.')
	.argument('<file>', 'CSV or XLIFF, of up to 100 MB and 200,000 rows')
	.option('--locale <locale>', 'the locale of every row (default: the one that the file names)')
	.addOption(encodingOption())
	.option('--dry-run', 'report, and write nothing')
	.action(runImport);

command
	.command('accept')
	.description('Record that the present translations match the present source text.')
	.argument('[locale]', 'one language or locale (default: all)')
	.action(acceptLocale);

command.addHelpText(
	'afterAll',
	`
Examples:
  npx meridian translations export pt-BR
  npx meridian translations export ja --xliff --out for-the-agency.xlf
  npx meridian translations import pt-BR.csv
  npx meridian translations accept de`
);
