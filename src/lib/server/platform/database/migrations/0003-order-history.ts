export const orderHistory: string[] = [
	`alter table orders add column payment_id text`,
	`alter table orders add column pending_since text`,
	`alter table orders add column session_asked_at text`,
	`alter table orders add column session_closed_at text`,
	`alter table orders add column refunded bigint`,
	`alter table orders add column dispute text`,
	`alter table orders add column due_on text`,
	`alter table orders add column reminded_at text`,
	`create index orders_payment on orders (payment_id)`,
	`create table order_events (
		order_number integer not null references orders (number),
		position integer not null,
		happened_at text not null,
		actor text not null,
		kind text not null,
		amount bigint,
		note text,
		primary key (order_number, position)
	)`,
	`create table refunds (
		id text primary key,
		order_number integer not null references orders (number),
		amount bigint not null check (amount > 0),
		status text not null,
		provider_id text unique,
		actor text not null,
		asked_at text not null
	)`,
	`create index refunds_order on refunds (order_number)`,
	`create index refunds_status on refunds (status)`
];
