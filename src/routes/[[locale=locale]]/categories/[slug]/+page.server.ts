import { error } from '@sveltejs/kit';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { loadListing } from '#lib/server/storefront/listing/listing.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async (event) => {
	const category = getCatalog().find('categories', event.params.slug, event.locals.locale);
	if (!category) error(404);
	return (await loadListing(event, category)) ?? error(404);
};
