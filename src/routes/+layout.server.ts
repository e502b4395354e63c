import { catalogIfLoaded } from '#lib/server/catalog/content/index.ts';
import { getNavigation } from '#lib/server/storefront/navigation/navigation.ts';
import type { LayoutServerLoad } from './$types';

// A hook removes a trailing slash instead of SvelteKit, so that one redirect corrects the whole
// URL.
export const trailingSlash = 'ignore';

export const load: LayoutServerLoad = ({ url, locals: { locale } }) => ({
	// Reading the URL also makes SvelteKit rerun this load on each navigation, so the header always
	// follows a change of locale.
	path: url.pathname,
	locale: locale.tag,
	navigation: getNavigation(catalogIfLoaded(), locale)
});
