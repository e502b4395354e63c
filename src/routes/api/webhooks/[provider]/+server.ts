import { error, json } from '@sveltejs/kit';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { runJobsNow } from '#lib/server/selling/background/jobs.ts';
import { WebhookError } from '#lib/server/selling/payments/provider.ts';
import { enabledProviders, handleWebhook } from '#lib/server/selling/payments/sync.ts';
import type { RequestHandler } from './$types';

/** With the database down this answers 500, and the provider sends the webhook again later. */
export const POST: RequestHandler = async ({ params, request }) => {
	const provider = enabledProviders().find(({ name }) => name === params.provider) ?? error(404);
	try {
		await handleWebhook(await database(), provider, request);
	} catch (cause) {
		if (cause instanceof WebhookError) error(400, cause.message);
		throw cause;
	}
	await runJobsNow();
	return json({ received: true }, { headers: neverCache });
};
