export const discounts: string[] = [
	`create table discounts (
		code text primary key,
		terms text not null,
		until text,
		created_at text not null
	)`,
	`create table discount_uses (
		order_number integer primary key references orders (number),
		code text not null,
		used_at text not null
	)`,
	`create index discount_uses_by_code on discount_uses (code, used_at)`
];
