import { error } from '@sveltejs/kit';
import { loadListing } from '#lib/server/storefront/listing/listing.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = async (event) => (await loadListing(event)) ?? error(404);
