import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { paginate } from '../ui/paging.server.ts';
import { getReadOnlyReason } from '../ui/read-only.server.ts';
import type { PageServerLoad } from './$types';
import {
	categoryChoices,
	readProductStock,
	findProducts,
	toProductRow
} from './products.server.ts';

export const load: PageServerLoad = async (event) => {
	const { locale } = event.locals;
	const catalog = getCatalog();
	const param = (name: string): string => event.url.searchParams.get(name) ?? '';
	const filter = { q: param('q'), category: param('category'), status: param('status') };
	const found = findProducts(catalog, filter);
	const paging = paginate(event, found.length);
	const shown = found.slice(paging.offset, paging.offset + paging.limit);
	const levels = await readProductStock(catalog, shown);
	return {
		filter,
		paging,
		rows: shown.map((product) => toProductRow(catalog, product, levels, locale)),
		categories: categoryChoices(catalog, locale),
		isEmpty: catalog.products.length === 0,
		locked: getReadOnlyReason()
	};
};
