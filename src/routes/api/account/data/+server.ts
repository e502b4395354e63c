import { error } from '@sveltejs/kit';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { getSignedInUser } from '#lib/server/platform/sign-in/sign-in.ts';
import { customerRealm } from '#lib/server/selling/accounts/account.ts';
import { loadPersonalData } from '#lib/server/selling/customers/personal-data.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async (event) => {
	const customer = (await getSignedInUser(event, customerRealm)) ?? error(401, 'Sign in first.');
	const data = await loadPersonalData(await database(), customer.email);
	return new Response(JSON.stringify(data, null, 2), {
		headers: {
			...neverCache,
			'content-type': 'application/json; charset=utf-8',
			'content-disposition': 'attachment; filename="my-data.json"'
		}
	});
};
