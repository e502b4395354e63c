import { loadListing } from '#lib/server/listing/load-listing.ts';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = (event) => loadListing(event);
