// Hands order events to the subscribers in index.ts. A delivery is queued in the transaction of its
// event and is deleted only once the subscriber has succeeded, so each event arrives at least once.
import { log } from '#lib/runtime/log.ts';
import { withTimeout } from '#lib/runtime/timeout.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import { timestamp, type Database, type Tables } from '#lib/server/platform/database/tables.ts';
import type { EventKind } from '../events.ts';
import { findOrder, type Order } from '../order.ts';
import * as registered from './index.ts';

export interface DeliveredEvent {
	/** The same on every try, so that the receiver can ignore a repeat. */
	id: string;
	kind: EventKind;
	happenedAt: string;
	/** The amount that was refunded or credited, in minor units. */
	amount?: number;
	/** The order as it is now, which may be later than the event. */
	order: Order;
	/** Aborts when the subscriber's time is up. Pass it to `fetch`. */
	signal: AbortSignal;
}

export interface OrderSubscriber {
	/** Queued deliveries store the name, so never change it. */
	name: string;
	events: EventKind[];
	/** Throw to have the event delivered again later. */
	handle(event: DeliveredEvent): Promise<void>;
}

type Delivery = Tables['event_deliveries'];

export const subscribers: OrderSubscriber[] = Object.values(registered);

const timeoutSeconds = 30;
const maxPauseSeconds = 300;

export async function queueForSubscribers(
	tx: Database,
	kind: EventKind,
	event: Pick<Delivery, 'order_number' | 'position'>
): Promise<void> {
	for (const { name } of subscribers.filter(({ events }) => events.includes(kind))) {
		const delivery = { ...event, subscriber: name, attempts: 0, due_at: timestamp() };
		await tx.insertInto('event_deliveries').values(delivery).execute();
	}
}

/** False if no delivery matches, because another instance has changed it first. */
async function updateDelivery(
	db: Database,
	match: Partial<Delivery>,
	changes: Partial<Delivery>
): Promise<boolean> {
	const { numUpdatedRows } = await db.transaction().execute((tx) =>
		tx
			.updateTable('event_deliveries')
			.set(changes)
			.where((row) => row.and(match))
			.executeTakeFirstOrThrow()
	);
	return numUpdatedRows > 0;
}

async function callSubscriber(
	db: Database,
	subscriber: OrderSubscriber,
	delivery: Delivery
): Promise<void> {
	const { order_number, position } = delivery;
	const event = await db
		.selectFrom('order_events')
		.selectAll()
		.where((row) => row.and({ order_number, position }))
		.executeTakeFirstOrThrow();
	const handling = subscriber.handle({
		id: `${order_number}-${position}`,
		kind: event.kind as EventKind,
		happenedAt: event.happened_at,
		amount: event.amount ?? undefined,
		order: (await findOrder(db, 'number', order_number)) as Order,
		signal: AbortSignal.timeout(timeoutSeconds * 1000)
	});
	if ((await withTimeout(timeoutSeconds * 1000, handling, 'late')) === 'late')
		throw new Error(`The subscriber took over ${timeoutSeconds} seconds.`);
}

/** Delivers what is due to one subscriber. The events of one order arrive in their order. */
export async function deliverEvents(db: Database, subscriber: OrderSubscriber): Promise<void> {
	const due = await db
		.selectFrom('event_deliveries as next')
		.selectAll()
		.where('subscriber', '=', subscriber.name)
		.where('due_at', '<=', timestamp())
		.where(({ not, exists, selectFrom }) =>
			not(
				exists(
					selectFrom('event_deliveries as earlier')
						.select('earlier.position')
						.whereRef('earlier.subscriber', '=', 'next.subscriber')
						.whereRef('earlier.order_number', '=', 'next.order_number')
						.whereRef('earlier.position', '<', 'next.position')
				)
			)
		)
		.orderBy('due_at')
		.limit(100)
		.execute();

	for (const delivery of due) {
		const { order_number, position, attempts, due_at } = delivery;
		const key = { subscriber: subscriber.name, order_number, position };
		// Moving `due_at` claims the delivery. If this process dies, the claim runs out by itself.
		const claim = { due_at: timestamp(2 * timeoutSeconds) };
		if (!(await updateDelivery(db, { ...key, due_at }, claim))) continue;
		try {
			await callSubscriber(db, subscriber, delivery);
			await db.transaction().execute((tx) =>
				tx
					.deleteFrom('event_deliveries')
					.where((row) => row.and(key))
					.execute()
			);
		} catch (error) {
			const details = {
				subscriber: subscriber.name,
				order: order_number,
				cause: describeError(error)
			};
			log().warn(details, 'An order event was not delivered, and will be retried');
			const pause = Math.min(2 ** (attempts + 1), maxPauseSeconds);
			await updateDelivery(db, key, { attempts: attempts + 1, due_at: timestamp(pause) });
		}
	}
}

/** How many deliveries have failed at least once and are waiting for another try. */
export async function countFailedDeliveries(db: Database): Promise<number> {
	if (subscribers.length === 0) return 0;
	const { count } = await db
		.selectFrom('event_deliveries')
		.select((row) => row.fn.countAll().as('count'))
		.where(
			'subscriber',
			'in',
			subscribers.map(({ name }) => name)
		)
		.where('attempts', '>', 0)
		.executeTakeFirstOrThrow();
	return Number(count);
}
