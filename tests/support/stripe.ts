import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Stripe from 'stripe';
import { refuse, stripeAccount } from './stripe-account.ts';

const key = 'sk_test_local';
const secret = 'whsec_local';

/**
 * Stands in for Stripe's API on loopback. The shop talks to it through the real SDK. `before` and
 * `after` run around each call, such as `POST /v1/refunds`, and may delay it or `refuse` it.
 */
export async function startStripe() {
	const byKey = new Map();

	function respond({ headers }, call, id, query) {
		if (headers.authorization !== `Bearer ${key}`) refuse('Invalid API Key', { status: 401 });
		const earlier = byKey.get(headers['idempotency-key']);
		if (earlier && earlier.query !== query) refuse('The key had other parameters');
		if (earlier?.error) throw earlier.error;
		if (earlier) return earlier.result;

		const act = stripe.api[call] ?? refuse('Unknown path', { status: 404 });
		const result = structuredClone(act(Object.fromEntries(new URLSearchParams(query)), id));
		if (headers['idempotency-key']) byKey.set(headers['idempotency-key'], { query, result });
		return result;
	}

	const server = createServer(async (request, response) => {
		const [path, query = await text(request)] = request.url.split('?');
		const [id] = path.match(/cs_\w+/) ?? [];
		const call = `${request.method} ${id ? path.replace(id, 'ID') : path}`;
		response
			.setHeader('content-type', 'application/json')
			.setHeader('stripe-should-retry', 'false');
		try {
			await stripe.before?.(call);
			const result = respond(request, call, id, query);
			await stripe.after?.(call);
			response.end(JSON.stringify(result));
		} catch (error) {
			const { status = 500, message, code, param } = error;
			// Stripe stores a server error under its idempotency key, and replays it.
			const idempotencyKey = request.headers['idempotency-key'];
			if (status >= 500 && idempotencyKey) byKey.set(idempotencyKey, { query, error });
			response.writeHead(status).end(JSON.stringify({ error: { message, code, param } }));
		}
	}).listen(0, '127.0.0.1');
	await once(server, 'listening');
	const url = `http://127.0.0.1:${server.address().port}`;

	const stripe = Object.assign(stripeAccount(url), {
		settings: { STRIPE_SECRET_KEY: key, STRIPE_WEBHOOK_SECRET: secret, STRIPE_API_URL: url },
		/** An event as Stripe would send it, signed. */
		webhookRequest(webhook, event, signing = {}) {
			const payload = JSON.stringify(event);
			const signature = Stripe.webhooks.generateTestHeaderString({ payload, secret, ...signing });
			const headers = { 'stripe-signature': signature, 'content-type': 'application/json' };
			return new Request(webhook, { method: 'POST', headers, body: payload });
		},
		/** Sends an event to a webhook, and returns the response's status. */
		send: async (...args) => (await fetch(stripe.webhookRequest(...args))).status,
		stop() {
			server.closeAllConnections();
			server.close();
		}
	});
	return stripe;
}
