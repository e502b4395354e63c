export const mailQueue: string[] = [
	`create table mails (
		name text primary key,
		thread text not null,
		writer text not null,
		facts text not null,
		queued_at text not null,
		due_at text not null,
		attempts integer not null,
		failure text,
		cause text
	)`,
	`create index mails_due on mails (due_at)`,
	`create index mails_thread on mails (thread, queued_at)`
];
