// The product import in the back office. The first submit previews the import, and the second
// applies it.
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { fail, type ActionFailure } from '@sveltejs/kit';
import { z } from 'zod';
import { languages, baseCurrency, currencies, defaultLanguage } from '#config';
import { m } from '#messages';
import { log } from '#lib/runtime/log.ts';
import { settings } from '#lib/runtime/settings.ts';
import { ContentError } from '#lib/server/catalog/content/problems.ts';
import { ConflictError } from '#lib/server/catalog/editing/save-content.ts';
import { importProducts } from '#lib/server/catalog/import/import-products.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import {
	FileError,
	type FileErrorCode,
	type Upload
} from '#lib/server/platform/files/input-file.ts';
import { readFormData } from '../../../forms.server.ts';
import { describeLanguage } from '../../translations/shop.server.ts';
import { getReadOnlyReason } from '../../ui/read-only.server.ts';
import type { Actions, PageServerLoad } from './$types';
import { summarizeImport, type ImportSummary } from './summary.server.ts';

interface ActionResult {
	options: FormOptions;
	file?: { name: string; packed: string };
	/** The content version that a preview was made from. Unset once the import has been applied. */
	seen?: string;
	summary?: ImportSummary;
	error?: string;
	detail?: string;
}

const fileErrorMessages: Record<FileErrorCode, () => string> = {
	header: m.admin_import_fault_header,
	workbook: m.admin_import_fault_format,
	encoding: m.admin_import_fault_format,
	broken: m.admin_import_fault_broken,
	large: m.admin_import_fault_large,
	nothing: m.admin_import_fault_nothing,
	currency: m.admin_import_fault_currency,
	decimal: m.admin_import_fault_decimal
};

export const load: PageServerLoad = ({ locals: { locale } }) => ({
	options: parseOptions(new FormData()),
	languages: Object.keys(languages).map((tag) => ({
		value: tag,
		name: describeLanguage(tag, locale).name
	})),
	locked: getReadOnlyReason()
});

export const actions: Actions = {
	default: async (event): Promise<ActionResult | ActionFailure<ActionResult>> => {
		const form = await readFormData(event);
		const [options, upload, locked] = [
			parseOptions(form),
			await readUpload(form),
			getReadOnlyReason()
		];
		if (locked) return fail(403, { options });
		if (!upload) return fail(400, { options, error: m.admin_sheet_choose() });

		const file = { name: upload.name, packed: await compressUpload(upload) };
		const run = async (seen?: string): Promise<ActionResult> => {
			const root = settings().CONTENT_DIR;
			const result = await importProducts(upload, { ...options, root, seen, dryRun: !seen });
			const summary = summarizeImport(result, event.locals.locale);
			return seen ? { options, summary } : { options, summary, file, seen: result.version };
		};
		try {
			return await run(form.get('seen')?.toString()).catch(async (error) => {
				if (!(error instanceof ConflictError)) throw error;
				return fail(409, { ...(await run()), error: m.admin_import_conflict() });
			});
		} catch (error) {
			const isExpected = error instanceof FileError || error instanceof ContentError;
			if (!isExpected) log().error({ err: error }, 'An import failed');
			const message =
				error instanceof FileError ? fileErrorMessages[error.code]() : m.admin_text_not_saved();
			return fail(isExpected ? 400 : 500, {
				options,
				file,
				error: message,
				detail: describeError(error)
			});
		}
	}
};

const optionsSchema = z.object({
	language: z.enum(Object.keys(languages)).catch(defaultLanguage),
	currency: z.enum(Object.keys(currencies)).catch(baseCurrency),
	decimal: z.enum(['point', 'comma']).optional().catch(undefined),
	downloadImages: z.stringbool().catch(false)
});

type FormOptions = z.output<typeof optionsSchema>;

/**
 * Reads the options of `meridian import` that the form offers. A missing or invalid one gets its
 * default.
 */
const parseOptions = (form: FormData): FormOptions => optionsSchema.parse(Object.fromEntries(form));

/** The size limit of an import file, which also stops a gzip bomb. */
const maxOutputLength = 100 * 2 ** 20;

/**
 * A previewed file travels in a hidden field of the confirmation form, so that any server instance
 * can apply it.
 */
const compressUpload = async ({ bytes }: Upload): Promise<string> =>
	(await promisify(gzip)(bytes)).toString('base64url');

/** Returns the newly chosen file, or else the one from the hidden field. */
async function readUpload(form: FormData): Promise<Upload | undefined> {
	const chosen = form.get('file');
	if (chosen instanceof File && chosen.name)
		return { name: chosen.name, bytes: Buffer.from(await chosen.arrayBuffer()) };

	const compressed = Buffer.from(String(form.get('packed') ?? ''), 'base64url');
	const bytes = await promisify(gunzip)(compressed, { maxOutputLength }).catch(() => undefined);
	return bytes?.length ? { name: String(form.get('name')), bytes } : undefined;
}
