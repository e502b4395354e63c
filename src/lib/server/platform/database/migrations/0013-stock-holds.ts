export const stockHolds: string[] = [
	`create table stock_holds (
		order_number integer primary key,
		client_hash text not null,
		units integer not null
	)`,
	`create index stock_holds_by_client on stock_holds (client_hash, units)`
];
