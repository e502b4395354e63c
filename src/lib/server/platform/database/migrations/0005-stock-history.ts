export const stockHistory: string[] = [
	`create table former_stock (
		sku text not null,
		figure integer not null,
		replaced_at text not null,
		primary key (sku, figure)
	)`,
	`create table doubted_stock (sku text primary key)`,
	`create table latest_content (id integer primary key, version text not null, seen_at text not null)`
];
