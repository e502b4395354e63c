// The shop's record of refunds, and of credits on unpaid invoices. payments/refund.ts moves the money.
// A refund's credit note, restocking and e-mail wait until the refund has been made. Until then the
// refund reserves its amount and its lines, so that nothing can be refunded twice.
import { toDecimal } from '#lib/i18n/money.ts';
import { timestamp, type Database, type Tables } from '#lib/server/platform/database/tables.ts';
import { sum } from '../bill/arithmetic.ts';
import { creditAmount, creditedUnits, creditItems, uncredited } from '../invoices/credit.ts';
import type { Credit, CreditSelection, Uncredited } from '../invoices/credit.ts';
import { listDocuments } from '../invoices/documents.ts';
import { returnStock } from '../stock/levels.ts';
import { OrderActionError, updateOrder, type Actor, type OrderUpdate } from './events.ts';
import { issueCreditNote, issuedCredits } from './invoicing.ts';
import { refundableAmount, type Order } from './order.ts';

export type Refund = Tables['refunds'];

/** With neither `amount`, `lines` nor `shipping`: the refund that is due, or else all that is left. */
export interface RefundRequest {
	/** Sending a request with the same id again refunds nothing. */
	id: string;
	by: Actor;
	/** A plain amount, in minor units. */
	amount?: number;
	/** Quantities by SKU. `all` is whatever is left of the line. */
	lines?: Record<string, number | 'all'>;
	shipping?: boolean;
	/** Puts the refunded lines back in stock. */
	restock?: boolean;
}

export function findRefund(db: Database, id: string): Promise<Refund | undefined> {
	return db.selectFrom('refunds').selectAll().where('id', '=', id).executeTakeFirst();
}

/** The refunds that a provider has not completed: of one order, or of all. */
export function openRefunds(db: Database, order?: number): Promise<Refund[]> {
	const open = db.selectFrom('refunds').selectAll().where('status', 'in', ['asked', 'pending']);
	return (order === undefined ? open : open.where('order_number', '=', order)).execute();
}

function parseCredits(refunds: Pick<Refund, 'credit'>[]): Credit[] {
	return refunds.flatMap(({ credit }): Credit[] => (credit ? [JSON.parse(credit)] : []));
}

/** What of the order has been neither credited nor reserved by an open refund. */
export async function leftToRefund(db: Database, order: Order): Promise<Uncredited> {
	const open = order.status === 'cancelled' ? [] : await openRefunds(db, order.number);
	return uncredited(order, [...(await issuedCredits(db, order)), ...parseCredits(open)]);
}

/** The credits of the order's refunds that have put their lines back in stock. */
export async function restockedCredits(db: Database, order: number): Promise<Credit[]> {
	const refunds = await db
		.selectFrom('refunds')
		.select('credit')
		.where((row) => row.and({ order_number: order, restock: 1 }))
		.where('status', 'not in', ['asked', 'pending'])
		.execute();
	return parseCredits(refunds);
}

/** Money that the shop has no claim to is paid back first, and that part needs no credit note. */
function creditForAmount(order: Order, left: Uncredited, amount: number): Credit {
	const surplus = Math.max(0, refundableAmount(order) - left.amount);
	const credited = Math.min(left.amount, Math.max(0, amount - surplus));
	return credited === left.amount ? creditItems(order, left, left) : creditAmount(left, credited);
}

function selectItems(order: Order, left: Uncredited, request: RefundRequest): CreditSelection {
	function refuse(problem: string): never {
		throw new OrderActionError('bad-lines', `Order ${order.number} ${problem}.`);
	}
	if (order.status === 'cancelled')
		refuse('is cancelled, so all its lines are credited. Refund an amount');
	if (request.shipping && !left.shipping) refuse('has no shipping left to refund');
	const lines = Object.entries(request.lines ?? {}).map(([sku, asked]) => {
		if (!Object.hasOwn(left.lines, sku))
			refuse(`has no line ${sku}, only ${Object.keys(left.lines).join(', ')}`);
		const max = left.lines[sku] ?? 0;
		const quantity = asked === 'all' ? max : asked;
		if (!Number.isInteger(quantity) || quantity < 1 || quantity > max)
			refuse(`has ${max} × ${sku} left to refund`);
		return [sku, quantity];
	});
	return { lines: Object.fromEntries(lines), shipping: Boolean(request.shipping) };
}

/** Checks a request, and works out its amount and its credit note. A part must be a multiple of `step`. */
async function planRefund(
	tx: Database,
	order: Order,
	request: RefundRequest,
	step: number
): Promise<{ amount: number; credit: Credit }> {
	const { number, paidAt, totals } = order;
	const hasItems = request.shipping || Object.keys(request.lines ?? {}).length > 0;
	const isCreditable = order.payment === 'invoice' && (hasItems || request.amount !== undefined);
	if (!paidAt && !isCreditable) {
		const advice =
			order.payment === 'invoice' ? ' Name the lines or the amount to credit, or cancel it.' : '';
		throw new OrderActionError('unpaid', `Order ${number} has not been paid.${advice}`);
	}
	if (order.dispute === 'open')
		throw new OrderActionError('disputed', `Order ${number} is disputed, so its bank decides.`);
	if (hasItems && request.amount !== undefined)
		throw new OrderActionError('bad-lines', 'Give lines or an amount, not both.');
	if (request.restock && request.amount !== undefined)
		throw new OrderActionError(
			'bad-lines',
			'Only lines can be restocked, so name them in place of an amount.'
		);
	if ((hasItems || request.restock) && (await listDocuments(tx, number)).length === 0)
		throw new OrderActionError(
			'bad-lines',
			`Order ${number} has no invoice. Issue one, or refund an amount.`
		);

	const left = await leftToRefund(tx, order);
	const max = paidAt ? refundableAmount(order) : left.amount;
	if (max <= 0)
		throw new OrderActionError('refunded', `Order ${number} has nothing left to refund.`);

	const ofItems = hasItems
		? creditItems(order, left, selectItems(order, left, request))
		: undefined;
	const surplus = max - left.amount;
	let amount = ofItems?.amount ?? request.amount ?? (surplus > 0 ? surplus : max);
	if (ofItems && amount < max) amount -= amount % step;
	if (amount !== max && !(amount > 0 && amount < max && amount % step === 0)) {
		const decimal = (amount: number): string => toDecimal({ ...totals, amount }, totals.decimals);
		const limits = `up to ${decimal(max)} ${totals.currency}, in steps of ${decimal(step)}`;
		throw new OrderActionError('bad-amount', `Order ${number} can be refunded ${limits}.`);
	}
	if (!ofItems) return { amount, credit: creditForAmount(order, left, amount) };
	return { amount, credit: { ...creditAmount(ofItems, amount), items: ofItems.items } };
}

/** Marks the order's open withdrawals as dealt with. */
export async function settleWithdrawals(tx: Database, number: number): Promise<void> {
	await tx
		.updateTable('withdrawals')
		.set({ settled_at: timestamp() })
		.where('order_number', '=', number)
		.where('settled_at', 'is', null)
		.execute();
	await tx.updateTable('orders').set({ withdrawn_at: null }).where('number', '=', number).execute();
}

/** Does what follows from a refund that has been made: its credit note, restocking and event. */
async function completeRefund(tx: Database, order: Order, refund: Refund): Promise<OrderUpdate> {
	const { number, paidAt, totals } = order;
	const { id, amount } = refund;
	let creditNote: string | undefined;
	// A cancellation has credited and restocked everything already.
	if (order.status !== 'cancelled') {
		const credit: Credit =
			JSON.parse(refund.credit ?? 'null') ??
			creditForAmount(
				{ ...order, refunding: order.refunding - amount },
				await leftToRefund(tx, order),
				amount
			);
		// Every transaction locks stock before a document's counter, so that none can deadlock.
		if (refund.restock)
			await returnStock(
				tx,
				order.lines.map((line) => ({ ...line, quantity: creditedUnits([credit], line.sku) }))
			);
		creditNote = await issueCreditNote(tx, number, credit, paidAt ? 'refund' : 'credit');
		order = { ...order, credited: order.credited + credit.amount };
	}

	const left = uncredited(order, await issuedCredits(tx, order));
	const areLinesCredited = sum(Object.values(left.lines)) === 0;
	if (left.amount === 0 || areLinesCredited) await settleWithdrawals(tx, number);
	return {
		changes: {
			credited: totals.total - left.amount,
			lines_credited: areLinesCredited ? 1 : null,
			refunded: order.refunded + (paidAt ? amount : 0)
		},
		events: [{ kind: paidAt ? 'refunded' : 'credited', amount, note: id, creditNote }]
	};
}

/** Adds the new sum of the order's open refunds to an update. */
async function withRefunding(
	tx: Database,
	number: number,
	update: OrderUpdate
): Promise<OrderUpdate> {
	const refunding = sum((await openRefunds(tx, number)).map(({ amount }) => amount));
	return { ...update, changes: { ...update.changes, refunding } };
}

/**
 * Records a refund. Without `providerStep` it is made at once, as the owner sends the money. With it,
 * the refund stays open until the provider reports on it. False if the id has been used before.
 */
export function createRefund(
	db: Database,
	number: number,
	request: RefundRequest,
	providerStep?: number
): Promise<boolean> {
	return updateOrder(db, number, request.by, async (order, tx) => {
		if (await findRefund(tx, request.id)) return undefined;
		const { amount, credit } = await planRefund(tx, order, request, providerStep ?? 1);
		const finalStatus = order.paidAt ? 'made' : 'credited';
		const refund = await tx
			.insertInto('refunds')
			.values({
				id: request.id,
				order_number: number,
				amount,
				status: providerStep ? 'asked' : finalStatus,
				actor: request.by,
				asked_at: timestamp(),
				credit: JSON.stringify(credit),
				restock: Number(Boolean(request.restock))
			})
			.returningAll()
			.executeTakeFirstOrThrow();
		return withRefunding(tx, number, providerStep ? {} : await completeRefund(tx, order, refund));
	});
}

/** What a payment provider says of a refund. */
export interface RefundReport {
	/** The shop's id of the refund. For one that was begun in the provider's dashboard, the provider's. */
	id: string;
	providerId: string | null;
	amount: number;
	status: 'pending' | 'made' | 'failed';
}

/** Reports may repeat and come in any order, so a refund only moves on: to made, and from there to failed. */
const progress: Refund['status'][] = ['asked', 'pending', 'made', 'failed'];

/** A refund that was sent again may have been made twice. The second is recorded under the provider's id. */
async function recordIdOf(db: Database, { id, providerId }: RefundReport): Promise<string> {
	const known = await findRefund(db, id);
	const isAnother = known && known.status !== 'asked' && known.provider_id !== providerId;
	return isAnother && providerId ? providerId : id;
}

export async function applyRefundReport(
	db: Database,
	number: number,
	report: RefundReport
): Promise<void> {
	const { status, providerId: provider_id } = report;
	const by = status === 'failed' ? undefined : (await findRefund(db, report.id))?.actor;
	await updateOrder(db, number, by ?? 'provider', async (order, tx) => {
		const id = await recordIdOf(tx, report);
		const known = await findRefund(tx, id);
		if (known && progress.indexOf(known.status) >= progress.indexOf(status)) return undefined;
		const { amount } = known ?? report;
		const credit = known
			? null
			: JSON.stringify(creditForAmount(order, await leftToRefund(tx, order), amount));
		const wasNeverMade = status === 'failed' && known?.status !== 'made';
		const update = { status, provider_id, ...(wasNeverMade && { restock: 0 }) };
		const refund = await tx
			.insertInto('refunds')
			.values({
				id,
				order_number: number,
				amount,
				status,
				provider_id,
				credit,
				actor: 'provider',
				asked_at: timestamp()
			})
			.onConflict((conflict) => conflict.column('id').doUpdateSet(update))
			.returningAll()
			.executeTakeFirstOrThrow();

		if (status === 'made')
			return withRefunding(tx, number, await completeRefund(tx, order, refund));
		// If a refund fails after it was made, its credit note stands, and so the money is due again.
		const changes =
			known?.status === 'made'
				? { refunded: order.refunded - amount, credited: order.credited }
				: {};
		return withRefunding(tx, number, {
			changes,
			events: [{ kind: `refund-${status}`, amount, note: id }]
		});
	});
}
