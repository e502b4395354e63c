// What Stripe documents of sessions, refunds, disputes and events, as far as the shop can meet it.
// It shares no table with the shop, so that a mistake in one shows against the other.

const now = () => Math.floor(Date.now() / 1000);

/** In Stripe's units. */
const minimums = { usd: 50, eur: 50, cad: 50, chf: 50, gbp: 30, jpy: 50, pln: 200, huf: 17_500 };

export function refuse(message, more = {}) {
	throw Object.assign(new Error(message), { status: 400, ...more });
}

function checkAmount(amount, currency) {
	if (!Number.isInteger(amount) || amount < 1) refuse('The amount must be a positive integer');
	if (/^(bhd|jod|kwd|omr|tnd)$/.test(currency) && amount % 10) refuse('The amount must end in 0');
	if (/^(isk|ugx)$/.test(currency) && amount % 100) refuse('The amount must end in 00');
}

export function stripeAccount(url) {
	const [sessions, refunds, disputes, events] = [[], [], [], []];
	/** By payment, its status. */
	const payments = new Map();
	const account = {
		sessions,
		refunds,
		minimums: { ...minimums },
		unsupported: [],
		refundStatus: 'succeeded'
	};

	function emit(type, object) {
		const event = { id: `evt_${events.length + 1}`, type, created: now(), data: { object } };
		events.push(structuredClone(event));
		return events.at(-1);
	}

	function createSession(params) {
		const param = 'line_items[0][price_data][currency]';
		const currency = params[param];
		const amount_total = Number(params['line_items[0][price_data][unit_amount]']);
		const minutes = (Number(params.expires_at) - now()) / 60;
		if (minutes < 30 || minutes > 24 * 60) refuse('expires_at must be 30 minutes to 24 hours away');
		if (!/^https?:\/\/[!-~]+$/.test(params.success_url)) refuse('success_url must be an ASCII URL');
		if (account.unsupported.includes(currency)) refuse(`Invalid currency: ${currency}`, { param });
		checkAmount(amount_total, currency);
		if (amount_total < account.minimums[currency])
			refuse('Too small', { code: 'amount_too_small' });

		const id = `cs_test_${sessions.length + 1}`;
		const state = { status: 'open', payment_status: 'unpaid', payment_intent: null };
		sessions.push({ id, url: `${url}/pay/${id}`, currency, amount_total, params, ...state });
		return sessions.at(-1);
	}

	function sessionNamed(id) {
		const missing = { status: 404, code: 'resource_missing' };
		return sessions.find((one) => one.id === id) ?? refuse('No such session', missing);
	}

	function expire(session) {
		if (session.status !== 'open') refuse('Only an open session can be expired');
		return emit('checkout.session.expired', Object.assign(session, { status: 'expired' }));
	}

	function settle(session, status, type) {
		if (type === 'completed' && session.status !== 'open') refuse('The session is over');
		const payment_intent = session.id.replace('cs_', 'pi_');
		const payment_status = status === 'succeeded' ? 'paid' : 'unpaid';
		payments.set(payment_intent, status);
		Object.assign(session, { status: 'complete', payment_status, payment_intent });
		return emit(`checkout.session.${type}`, session);
	}

	function refund({ payment_intent }, amount, metadata = {}) {
		const session = sessions.find((one) => one.payment_intent === payment_intent);
		if (payments.get(payment_intent) !== 'succeeded') refuse('There is no successful charge');
		const isOwn = (one) => one.payment_intent === payment_intent;
		// An inquiry, whose status begins with `warning_`, has taken no money and allows refunds.
		if (disputes.some((one) => isOwn(one) && /^(needs_response|under_review)$/.test(one.status))) {
			refuse('The charge is disputed', { code: 'charge_disputed' });
		}
		checkAmount(amount, session.currency);
		const made = refunds.filter((one) => isOwn(one) && one.status !== 'failed');
		const lost = disputes.filter((one) => isOwn(one) && one.status === 'lost');
		if ([...made, ...lost].reduce((sum, one) => sum + one.amount, amount) > session.amount_total) {
			refuse('The refund is greater than the unrefunded amount');
		}
		const id = `re_${refunds.length + 1}`;
		refunds.push({ id, amount, payment_intent, metadata, status: account.refundStatus });
		return emit('refund.created', refunds.at(-1));
	}

	function dispute({ payment_intent, amount_total }, status, amount = amount_total) {
		const known = disputes.find((one) => one.payment_intent === payment_intent);
		if (known) return emit('charge.dispute.closed', Object.assign(known, { status }));
		disputes.push({ id: `du_${disputes.length + 1}`, payment_intent, status, amount });
		return emit('charge.dispute.created', disputes.at(-1));
	}

	const list = (all) => ({ object: 'list', has_more: false, data: all.toReversed() });
	const listOf = (all) => (params) =>
		list(all.filter(({ payment_intent }) => payment_intent === params.payment_intent));

	const api = {
		'POST /v1/checkout/sessions': createSession,
		'GET /v1/checkout/sessions': listOf(sessions),
		'GET /v1/checkout/sessions/ID': (params, name) => {
			const { payment_intent: id, ...session } = sessionNamed(name);
			const isExpanded = id && params['expand[0]'] === 'payment_intent';
			return { ...session, payment_intent: isExpanded ? { id, status: payments.get(id) } : id };
		},
		'POST /v1/checkout/sessions/ID/expire': (_, id) => expire(sessionNamed(id)).data.object,
		'POST /v1/refunds': (params) => {
			const metadata = { meridian_refund: params['metadata[meridian_refund]'] };
			return refund(params, Number(params.amount), metadata).data.object;
		},
		'GET /v1/refunds': listOf(refunds),
		'GET /v1/disputes': listOf(disputes),
		'GET /v1/events': (params) => {
			const isWanted = ({ type }) => Object.values(params).includes(type);
			return list(events.filter((one) => isWanted(one) && one.created >= params['created[gte]']));
		}
	};

	// What a shopper, a bank or the owner does at Stripe. Each gives its event, and sends nothing.
	return Object.assign(account, {
		api,
		pay: (session) => settle(session, 'succeeded', 'completed'),
		beginDebit: (session) => settle(session, 'processing', 'completed'),
		clearDebit: (session) => settle(session, 'succeeded', 'async_payment_succeeded'),
		failDebit: (session) => settle(session, 'requires_payment_method', 'async_payment_failed'),
		completeRefund: (made) => emit('refund.updated', Object.assign(made, { status: 'succeeded' })),
		failRefund: (made) => emit('refund.failed', Object.assign(made, { status: 'failed' })),
		expire,
		refund,
		dispute
	});
}
