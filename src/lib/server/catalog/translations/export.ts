// Exports the texts of one language or region for a translator.
import { existsSync } from 'node:fs';
import { ChangeSet } from '#lib/server/platform/files/change-set.ts';
import { findUsage } from '../messages/usage.ts';
import { languageOf, listSourceTags } from '../project/config.ts';
import type { Shop } from '../project/read-shop.ts';
import { writeCsv } from './csv.ts';
import { readTranslationFile, resolveShopTag } from './read-file.ts';
import { isEdit, type TranslationExport } from './rows.ts';
import { getStatus, listUnits } from './units.ts';
import { writeXliff } from './xliff.ts';

export interface ExportOptions {
	format?: 'csv' | 'xliff';
	xliff?: boolean;
	out?: string;
	force?: boolean;
}

/** Writes the file of `meridian translations export`, and returns the message to print. */
export function exportFile(
	shop: Shop,
	name: string,
	{ format, xliff, out, force }: ExportOptions
): string {
	const exported = createExport(shop, resolveShopTag(shop, name));
	const asXliff = xliff || (format ? format === 'xliff' : /\.xli?ff?$/i.test(out ?? ''));
	const file = out ?? `${name.trim()}.${asXliff ? 'xlf' : 'csv'}`;
	if (!force && existsSync(file) && hasUnimportedEdits(shop, file)) {
		throw new Error(
			`${file} holds text that the shop does not have. Import it first, or add --out or --force.`
		);
	}

	const changes = new ChangeSet();
	changes.write(file, asXliff ? writeXliff(exported) : writeCsv(exported));
	changes.apply();

	const count = (status: string): number =>
		exported.rows.filter((row) => row.status === status).length;
	return (
		`Wrote ${file}: ${exported.rows.length} texts, ${count('new')} new and ${count('outdated')} outdated.\n` +
		`When it is translated, run "npx meridian translations import ${file}".`
	);
}

export function createExport(shop: Shop, tag: string): TranslationExport {
	const usage = findUsage(shop.root);
	const isRegional = languageOf(shop.config, tag) !== tag;

	const rows = listUnits(shop, tag).map((unit) => {
		const files = unit.kind === 'message' ? usage.get(unit.name) : undefined;
		const context = [
			unit.context,
			files && `Used in ${files.slice(0, 2).map(describeSourceFile).join(' and ')}.`,
			isRegional && 'Leave it empty unless it differs in this country.'
		];
		return {
			...unit,
			status: getStatus(shop, tag, unit),
			context: context.filter(Boolean).join(' ')
		};
	});
	return { sourceTag: listSourceTags(shop.config, tag)[0] ?? tag, tag, rows };
}

/** Names a source file for a translator: `the page /cart`, or `ui/Header`. */
function describeSourceFile(file: string): string {
	const path = file.replace(/^src\/(lib\/|routes(\/\[\[locale=locale\]\])?)|\..*$/g, '');
	return path.endsWith('/+page') ? `the page ${path.slice(0, -'/+page'.length) || '/'}` : path;
}

function hasUnimportedEdits(shop: Shop, file: string): boolean {
	try {
		const { tag, rows } = readTranslationFile(shop, file, {});
		const units = new Map(listUnits(shop, tag).map((unit) => [unit.id, unit]));
		return rows.some((row) => isEdit(row, units.get(row.id)));
	} catch {
		// The file is not a translation file, so it must not be overwritten either.
		return true;
	}
}
