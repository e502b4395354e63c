export const signIn: string[] = ['sign_in_links', 'sessions'].flatMap((table) => [
	`create table ${table} (
		hash text primary key,
		purpose text not null,
		email text not null,
		expires_at text not null
	)`,
	`create index ${table}_by_email on ${table} (email)`,
	`create index ${table}_by_expiry on ${table} (expires_at)`
]);
