// Downloads the texts of one language or region as CSV or XLIFF.
import { writeCsv } from '#lib/server/catalog/translations/csv.ts';
import { createExport } from '#lib/server/catalog/translations/export.ts';
import { hashVersion } from '#lib/server/catalog/translations/rows.ts';
import { writeXliff } from '#lib/server/catalog/translations/xliff.ts';
import { getLanguagePair, currentShop } from '../../shop.server.ts';
import type { RequestHandler } from './$types';

const formats = {
	csv: { write: writeCsv, type: 'text/csv', extension: 'csv' },
	xliff: { write: writeXliff, type: 'application/xliff+xml', extension: 'xlf' }
};

export const GET: RequestHandler = ({ params, url, locals }) => {
	const shop = currentShop();
	const exported = createExport(shop, getLanguagePair(shop, params.tag, locals.locale).to.tag);
	// The versions let an upload detect texts that someone edited after this download.
	for (const row of exported.rows) row.version = hashVersion(row.translation);

	const { write, type, extension } =
		formats[url.searchParams.get('format') === 'xliff' ? 'xliff' : 'csv'];
	return new Response(write(exported), {
		headers: {
			'content-type': `${type}; charset=utf-8`,
			'content-disposition': `attachment; filename="${exported.tag}.${extension}"`
		}
	});
};
