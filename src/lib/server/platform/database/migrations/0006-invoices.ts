export const invoicesAndWithdrawals: string[] = [
	`insert into counters (name, value) values ('invoices', 0), ('credit notes', 0)`,
	`create table invoices (
		number text primary key,
		token text not null unique,
		order_number integer not null references orders (number),
		position integer not null,
		document text not null,
		unique (order_number, position)
	)`,
	`create table withdrawals (
		id text primary key,
		received_at text not null,
		name text not null,
		email text not null,
		order_typed text not null,
		order_number integer references orders (number),
		settled_at text
	)`,
	`create index withdrawals_open on withdrawals (received_at) where settled_at is null`
];
