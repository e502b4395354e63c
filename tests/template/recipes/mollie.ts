// Stands in for Mollie's Payments and Refunds APIs on loopback. The shop talks to it through the real SDK.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { succeed } from '../../support/project.ts';

const apiKey = 'test_local';

export async function startMollie(folder) {
	// The SDK speaks only HTTPS, and trusts only its own list of authorities.
	const [key, cert] = [join(folder, 'mollie.key'), join(folder, 'mollie.crt')];
	const request = ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=localhost'];
	await succeed(process.env.OPENSSL ?? 'openssl', [...request, '-keyout', key, '-out', cert]);
	const [payments, refunds] = [[], []];

	function respond(method, path, body) {
		const [, id, ofRefunds] = /^\/v2\/payments(?:\/(\w+))?(\/refunds)?$/.exec(path) ?? [];
		if (method === 'POST' && !/^\d+\.\d\d$/.test(body.amount?.value))
			return [422, { detail: 'The amount is invalid' }];
		if (method === 'POST' && !id) {
			const id = `tr_${payments.length + 1}`;
			const _links = { checkout: { href: `https://mollie.example/checkout/${id}` } };
			payments.push({
				...body,
				resource: 'payment',
				id,
				status: 'open',
				isCancelable: false,
				_links
			});
			return [201, payments.at(-1)];
		}
		const payment = payments.find((payment) => payment.id === id);
		if (!payment) return [404, { detail: 'No payment exists with this token' }];
		if (!ofRefunds) return [200, payment];
		if (method === 'GET') {
			const own = refunds.filter(({ paymentId }) => paymentId === id).toReversed();
			return [200, { count: own.length, _embedded: { refunds: own }, _links: { next: null } }];
		}
		if (payment.status !== 'paid') return [422, { detail: 'The payment is not paid' }];
		refunds.push({
			...body,
			resource: 'refund',
			id: `re_${refunds.length + 1}`,
			paymentId: id,
			status: 'pending',
			_links: {}
		});
		return [201, refunds.at(-1)];
	}

	const server = createServer(
		{ key: readFileSync(key), cert: readFileSync(cert) },
		async (request, response) => {
			const body = JSON.parse((await text(request)) || '{}');
			const [status, result] =
				request.headers.authorization === `Bearer ${apiKey}`
					? respond(request.method, request.url.split('?')[0], body)
					: [401, { detail: 'Missing authentication' }];
			response.writeHead(status, { 'content-type': 'application/hal+json' });
			response.end(JSON.stringify(status < 400 ? result : { status, ...result }));
		}
	).listen(0, '127.0.0.1');
	await once(server, 'listening');

	return {
		payments,
		refunds,
		settings: {
			MOLLIE_API_KEY: apiKey,
			MOLLIE_API_URL: `https://127.0.0.1:${server.address().port}/v2/`,
			NODE_TLS_REJECT_UNAUTHORIZED: '0'
		},
		/** Calls the payment's webhook as Mollie does, and returns the response's status. */
		notify: async ({ id, webhookUrl }) =>
			(await fetch(webhookUrl, { method: 'POST', body: new URLSearchParams({ id }) })).status,
		stop() {
			server.closeAllConnections();
			server.close();
		}
	};
}
