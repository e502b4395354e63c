export const queuedSignInMail: string[] = [
	`alter table mails add column priority integer`,
	`alter table mails add column expires_at text`,
	`alter table sign_in_links add column mail text`,
	`create index sign_in_links_by_mail on sign_in_links (mail)`
];
