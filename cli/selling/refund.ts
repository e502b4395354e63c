// `meridian orders refund`: reads its flags, and says what was done.
import { randomUUID } from 'node:crypto';
import type { Database } from '../../src/lib/server/platform/database/tables.ts';
import { toAsciiDigits } from '../../src/lib/i18n/digits.ts';
import { amountDue, findOrder, type Order } from '../../src/lib/server/selling/orders/order.ts';
import type { RefundRequest } from '../../src/lib/server/selling/orders/refunds.ts';
import { parseAmount, refundOrder } from '../../src/lib/server/selling/payments/refund.ts';
import { findProvider } from '../../src/lib/server/selling/payments/sync.ts';
import { formatAmount } from './describe-order.ts';

interface RefundFlags {
	amount?: string;
	line?: string[];
	shipping?: boolean;
	restock?: boolean;
	byHand?: boolean;
	id?: string;
}

/** Each flag is `SKU=2`, or `SKU` for all that is left of the line. A SKU may itself contain `=`. */
function parseLines(flags: string[], order: Order): RefundRequest['lines'] {
	const lines = new Map<string, number | 'all'>();
	for (const flag of flags) {
		const isWholeSku = order.lines.some(({ sku }) => sku === flag);
		const [, sku = flag, quantity] = (!isWholeSku && /^(.+)=(.*)$/.exec(flag)) || [];
		if (lines.has(sku)) throw new Error(`--line names ${sku} twice.`);
		if (quantity !== undefined && !/^0*[1-9]\d*$/.test(toAsciiDigits(quantity)))
			throw new Error(`--line ${flag}: the quantity must be a whole number from 1.`);
		lines.set(sku, quantity === undefined ? 'all' : Number(toAsciiDigits(quantity)));
	}
	return Object.fromEntries(lines);
}

export async function refund(db: Database, order: Order, flags: RefundFlags): Promise<string> {
	const { shipping, restock, byHand, id = randomUUID() } = flags;
	const amount = flags.amount === undefined ? undefined : parseAmount(flags.amount, order);
	const lines = parseLines(flags.line ?? [], order);
	const result = await refundOrder(db, order.number, {
		id,
		amount,
		lines,
		shipping,
		restock,
		byHand,
		by: 'command'
	});

	const what = `${formatAmount(result.amount, order)} of order ${order.number}`;
	if (result.isRepeat) return `${what} was already refunded with this id.`;
	if (result.status === 'credited') {
		const due = amountDue((await findOrder(db, 'number', order.number)) ?? order);
		return `${what} is credited, and ${formatAmount(due, order)} is still due. The shopper’s mail is queued.`;
	}
	if (result.through === 'hand')
		return `${what} is recorded as refunded, and the shopper’s mail is queued. Send the money yourself.`;
	const mail =
		result.status === 'pending'
			? 'It is under way, and the shopper is mailed once it is made.'
			: 'The shopper’s mail is queued.';
	return `${findProvider(order)?.title} is refunding ${what}. ${mail}`;
}
