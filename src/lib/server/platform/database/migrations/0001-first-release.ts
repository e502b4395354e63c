export const firstRelease: string[] = [
	`create table counters (name text primary key, value integer not null)`,
	`insert into counters (name, value) values ('orders', 1000)`,
	`create table orders (
		number integer primary key,
		token text not null unique,
		attempt text not null unique,
		status text not null,
		payment text not null,
		placed_at text not null,
		paid_at text,
		session_id text unique,
		session_url text,
		tracking text,
		snapshot text not null
	)`,
	`create table stock (
		sku text primary key,
		opening integer not null,
		remaining integer not null check (remaining >= 0),
		changed_at text not null
	)`,
	`create table outbox (
		order_number integer not null references orders (number),
		kind text not null,
		attempts integer not null,
		due_at text not null,
		primary key (order_number, kind)
	)`
];
