export const orderLookups: string[] = [
	`alter table orders add column search text`,
	`alter table orders add column email text`,
	`alter table orders add column total bigint`,
	`update orders set session_closed_at = paid_at where session_id is not null and paid_at is not null`,
	`create index orders_email on orders (email, number)`,
	// These indexes include `search`, so that a search need not read each order's whole row.
	`create index orders_status on orders (status, number, search)`,
	`create index orders_search on orders (number, search)`,
	// These indexes hold only unfinished orders, so they stay small as the table grows.
	`create index orders_unsearched on orders (number) where search is null`,
	`create index orders_unpaid on orders (number, payment, due_on, reminded_at)
		where paid_at is null and status <> 'cancelled'`,
	`create index orders_open_session on orders (number)
		where session_id is not null and session_closed_at is null`,
	// SQLite uses this index only if it includes the status, and with `total` on the left.
	`create index orders_to_refund on orders (status, number)
		where status = 'cancelled' and paid_at is not null and total > coalesce(refunded, 0)`,
	`create index orders_in_dispute on orders (number) where dispute = 'open'`
];
