import { json } from '@sveltejs/kit';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { knownDetails } from '#lib/server/selling/accounts/account.ts';
import type { RequestHandler } from './$types';

/** The signed-in customer's name. A cached page is the same for all, so its script asks here. */
export const GET: RequestHandler = async (event) => {
	const { name, email } = await knownDetails(event);
	return json({ name: name ?? email ?? null }, { headers: neverCache });
};
