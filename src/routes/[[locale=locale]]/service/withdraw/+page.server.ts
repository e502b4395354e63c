import { fail, type ActionFailure } from '@sveltejs/kit';
import { brand } from '#config';
import { m } from '#messages';
import { formatNumber } from '#lib/i18n/format.ts';
import { isolate } from '#lib/i18n/isolate.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { log } from '#lib/runtime/log.ts';
import { neverCache } from '#lib/server/platform/cache-headers.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { readForm } from '../../../forms.server.ts';
import { isOverLimit } from '#lib/server/platform/guards/rate-limit.ts';
import { isSecret, newSecret } from '#lib/server/platform/secret.ts';
import { maxFieldLength, cleanLine, parseEmail } from '#lib/server/selling/address/details.ts';
import {
	queueWithdrawalEmails,
	withdrawalReceipt,
	withdrawalStatement
} from '#lib/server/selling/withdrawals/emails.ts';
import {
	storeWithdrawal,
	TooManyWithdrawalsError,
	type WithdrawalNotice
} from '#lib/server/selling/withdrawals/withdrawals.ts';
import { pageMeta } from '#lib/server/seo/meta.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = (event) => {
	event.setHeaders(neverCache);
	return {
		order: event.url.searchParams.get('order') ?? '',
		meta: pageMeta(event, { title: m.withdraw_title(), description: m.withdraw_description() })
	};
};

/** The page shows the form again, or with `confirm` asks for a confirmation, or shows the `receipt`. */
interface FormState {
	values: WithdrawalNotice;
	errors?: Partial<WithdrawalNotice>;
	notice?: string;
	confirm?: { attempt: string; statement: string[] };
	receipt?: string[];
}

function fieldError(field: string, text: string, locale: Locale): string | undefined {
	if (!text) return m.address_missing();
	if (text.length > maxFieldLength)
		return m.address_too_long({ most: formatNumber(maxFieldLength, locale) });
	return field === 'email' && !parseEmail(text) ? m.address_email_invalid() : undefined;
}

export const actions: Actions = {
	// The receipt is the same whether or not there is such an order.
	default: async (event): Promise<FormState | ActionFailure<FormState>> => {
		const { locale } = event.locals;
		const { name = '', order = '', email = '', attempt = '', change } = await readForm(event);
		const values = {
			name: cleanLine(name),
			order: cleanLine(order),
			email: parseEmail(cleanLine(email)) ?? cleanLine(email)
		};
		const errors = Object.entries(values)
			.map(([field, text]) => [field, fieldError(field, text, locale)])
			.filter(([, error]) => error);
		if (errors.length > 0)
			return fail(400, {
				values,
				notice: m.checkout_invalid(),
				errors: Object.fromEntries(errors)
			});
		if (change !== undefined) return { values };

		const statement = withdrawalStatement(values, locale);
		if (!isSecret(attempt)) return { values, confirm: { attempt: newSecret(), statement } };

		const notice = m.withdraw_unavailable({ email: isolate(brand.email, locale) });
		const tryAgain = { values, notice, confirm: { attempt, statement } };
		if (await isOverLimit(event, 'withdrawal')) return fail(429, tryAgain);
		try {
			const withdrawal = await storeWithdrawal(await database(), attempt, values, (tx, stored) =>
				queueWithdrawalEmails(tx, stored, locale)
			);
			return { values, receipt: withdrawalReceipt(withdrawal, locale) };
		} catch (error) {
			if (error instanceof TooManyWithdrawalsError) return fail(429, tryAgain);
			log().error({ cause: describeError(error) }, 'A withdrawal could not be stored');
			return fail(503, tryAgain);
		}
	}
};
