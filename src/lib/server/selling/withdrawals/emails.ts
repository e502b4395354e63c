// The text of a withdrawal, for the form's page and for the e-mails to the shopper and the owner.
import { brand } from '#config';
import { m } from '#messages';
import { isolate, isolateTyped } from '#lib/i18n/isolate.ts';
import { defaultLocale, type Locale } from '#lib/i18n/locale.ts';
import { inLocale } from '#lib/i18n/messages.ts';
import type { Email } from '#lib/server/platform/mail/email.ts';
import type { Database } from '#lib/server/platform/database/tables.ts';
import { queueMail } from '#lib/server/platform/mail/queue.ts';
import { countryTimeZone } from '#lib/server/platform/local-day.ts';
import type { WithdrawalNotice, Withdrawal } from './withdrawals.ts';

/** The declaration, as the shopper confirms it and as the receipt repeats it. */
export function withdrawalStatement(
	{ name, order, email }: WithdrawalNotice,
	locale: Locale
): string[] {
	const isolateText = (text: string): string => (locale.dir === 'rtl' ? isolateTyped(text) : text);
	return [
		m.withdraw_statement({ number: isolateText(order) }, inLocale(locale)),
		isolateText(name),
		isolate(email, locale)
	];
}

/** The receipt has only what the sender typed, and the time, since it must tell a stranger nothing about an order. */
export function withdrawalReceipt(withdrawal: Withdrawal, locale: Locale): string[] {
	const time = new Date(withdrawal.received_at).toLocaleString(locale.id, {
		dateStyle: 'long',
		timeStyle: 'long',
		timeZone: countryTimeZone(locale.market)
	});
	return [
		...withdrawalStatement({ ...withdrawal, order: withdrawal.order_typed }, locale),
		m.withdraw_received_at({ time }, inLocale(locale))
	];
}

function receiptEmail(withdrawal: Withdrawal, locale: Locale): Email {
	const headline = m.withdraw_received({}, inLocale(locale));
	return {
		to: { name: withdrawal.name, address: withdrawal.email },
		locale,
		subject: `${brand.name}: ${headline}`,
		headline,
		sections: [
			{ paragraphs: [withdrawalReceipt(withdrawal, locale), m.withdraw_next({}, inLocale(locale))] }
		]
	};
}

function ownerEmail(withdrawal: Withdrawal): Email {
	const options = inLocale(defaultLocale);
	const subject = m.withdraw_owner_subject({ number: withdrawal.order_typed }, options);
	const warning = withdrawal.order_number === null ? [m.withdraw_owner_unmatched({}, options)] : [];
	return {
		to: { name: brand.name, address: brand.email },
		replyTo: { name: withdrawal.name, address: withdrawal.email },
		locale: defaultLocale,
		subject,
		headline: subject,
		sections: [{ paragraphs: [withdrawalReceipt(withdrawal, defaultLocale), ...warning] }]
	};
}

export async function queueWithdrawalEmails(
	tx: Database,
	withdrawal: Withdrawal,
	locale: Locale
): Promise<void> {
	await queueMail(tx, 'withdrawal-receipt', receiptEmail(withdrawal, locale));
	await queueMail(tx, 'withdrawal-copy', ownerEmail(withdrawal));
}
