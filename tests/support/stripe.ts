import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Stripe from 'stripe';

const key = 'sk_test_local';
const secret = 'whsec_local';

/** The rules that Stripe documents for a Checkout Session, as far as the shop could break them. */
function objectionTo(params, currency, amount) {
	const minutes = (Number(params.expires_at) - Date.now() / 1000) / 60;
	if (minutes < 30 || minutes > 24 * 60) return 'expires_at must be 30 minutes to 24 hours away';
	if (!Number.isInteger(amount)) return 'The amount must be an integer';
	if (/^(bhd|jod|kwd|omr|tnd)$/.test(currency) && amount % 10) return 'The amount must end in 0';
	if (!/^https?:\/\/[!-~]+$/.test(params.success_url)) return 'success_url must be an ASCII URL';
}

/** Stands in for Stripe's API on loopback. The shop talks to it through the real SDK. */
export async function startStripe() {
	const byKey = new Map();
	const mock = { sessions: [], refusing: false, alter: (result) => result };

	function create(request, body) {
		const params = Object.fromEntries(new URLSearchParams(body));
		const currency = params['line_items[0][price_data][currency]'];
		const amount = Number(params['line_items[0][price_data][unit_amount]']);
		const earlier = byKey.get(request.headers['idempotency-key']);
		if (mock.refusing || request.headers.authorization !== `Bearer ${key}`) return 'Not allowed';
		if (request.url !== '/v1/checkout/sessions') return 'Unknown address';
		if (earlier) return earlier.body === body ? earlier.session : 'The key had other parameters';

		const id = `cs_test_${mock.sessions.length + 1}`;
		const session = { id, url: `${url}/pay/${id}`, currency, amount_total: amount, params };
		const objection = objectionTo(params, currency, amount);
		if (objection) return objection;
		byKey.set(request.headers['idempotency-key'], { body, session });
		mock.sessions.push(session);
		return session;
	}

	const server = createServer(async (request, response) => {
		const result = await mock.alter(create(request, await text(request)));
		const isRefused = typeof result === 'string';
		response.writeHead(isRefused ? 400 : 200, { 'content-type': 'application/json' });
		response.end(JSON.stringify(isRefused ? { error: { message: result } } : result));
	}).listen(0, '127.0.0.1');
	await once(server, 'listening');
	const url = `http://127.0.0.1:${server.address().port}`;

	return Object.assign(mock, {
		settings: { STRIPE_SECRET_KEY: key, STRIPE_WEBHOOK_SECRET: secret, STRIPE_API_URL: url },
		/** Sends a signed event to a webhook, and gives the status of the answer. */
		async send(webhook, type, object, signing = {}) {
			const payload = JSON.stringify({ type: `checkout.session.${type}`, data: { object } });
			const signature = Stripe.webhooks.generateTestHeaderString({ payload, secret, ...signing });
			const headers = { 'stripe-signature': signature, 'content-type': 'application/json' };
			return (await fetch(webhook, { method: 'POST', headers, body: payload })).status;
		},
		stop() {
			server.closeAllConnections();
			server.close();
		}
	});
}
