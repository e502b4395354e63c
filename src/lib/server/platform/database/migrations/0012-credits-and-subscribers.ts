// Refunds by line, refunds that are under way, second payments, partial chargebacks, the stored
// rendering of invoices, and the queue of order events for subscribers.
export const creditsAndSubscribers: string[] = [
	`alter table orders add column received bigint`,
	`alter table orders add column credited bigint`,
	`alter table orders add column refunding bigint`,
	`alter table orders add column charged_back bigint`,
	`alter table orders add column withdrawn_at text`,
	`alter table orders add column lines_credited integer`,
	`alter table refunds add column credit text`,
	`alter table refunds add column restock integer`,
	`alter table refunds add column failures integer`,
	`alter table invoices add column rendering text`,
	`update orders set refunding =
		(select sum(amount) from refunds where order_number = number and status = 'asked')
		where number in (select order_number from refunds where status = 'asked')`,
	`update orders set withdrawn_at =
		(select min(received_at) from withdrawals where order_number = number and settled_at is null)
		where number in (select order_number from withdrawals where settled_at is null)`,
	`insert into counters (name, value) values ('withdrawals', 0)`,
	`create index invoices_unrendered on invoices (number) where rendering is null`,
	`create index orders_refund_due on orders (number) where paid_at is not null
		and coalesce(received, total) - coalesce(refunded, 0) - coalesce(refunding, 0)
		- case when status = 'cancelled' then 0 else total - coalesce(credited, refunded, 0) end > 0`,
	`create table event_deliveries (
		subscriber text not null,
		order_number integer not null references orders (number),
		position integer not null,
		attempts integer not null,
		due_at text not null,
		primary key (subscriber, order_number, position)
	)`
];
