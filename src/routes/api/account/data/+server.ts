import { error } from '@sveltejs/kit';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { signedIn } from '#lib/server/platform/sign-in/cookie.ts';
import { customers } from '#lib/server/selling/accounts/account.ts';
import { personalDataOf } from '#lib/server/selling/customers/personal-data.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = async (event) => {
	const customer = (await signedIn(event, customers)) ?? error(401, 'Sign in first.');
	const data = await personalDataOf(await database(), customer.email);
	return new Response(JSON.stringify(data, null, 2), {
		headers: {
			...neverCache,
			'content-type': 'application/json; charset=utf-8',
			'content-disposition': 'attachment; filename="my-data.json"'
		}
	});
};
