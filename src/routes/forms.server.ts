// What form actions share. These functions end a request with SvelteKit's `error`, so they are here
// and not in lib/server.
import { error, type RequestEvent } from '@sveltejs/kit';
import { m } from '#messages';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import { isOverLimit, type Activity } from '#lib/server/platform/guards/rate-limit.ts';

/** Reads a form with its files and every value of a repeated field. A malformed body is a 400. */
export async function readFormData({ request }: RequestEvent): Promise<FormData> {
	try {
		return await request.formData();
	} catch {
		error(400, { message: 'Bad Request', explanation: m.guard_unreadable() });
	}
}

/** Reads a form's text fields. */
export async function readForm(event: RequestEvent): Promise<FormValues> {
	const fields = [...(await readFormData(event))];
	return Object.fromEntries(
		fields.flatMap(([name, value]) => (typeof value === 'string' ? [[name, value]] : []))
	);
}

/** Ends the request with a localized 429 if the client has made too many. */
export async function limitRate(event: RequestEvent, activity: Activity): Promise<void> {
	if (!(await isOverLimit(event, activity))) return;
	error(429, { message: 'Too Many Requests', explanation: m.guard_too_many() });
}
