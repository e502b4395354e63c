import { fail, redirect } from '@sveltejs/kit';
import { baseCurrency, currencies } from '#config';
import { m } from '#messages';
import { href } from '#lib/i18n/href.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import { currencyOf } from '#lib/i18n/money.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { readForm } from '../../../forms.server.ts';
import type { Amounts } from '#lib/server/selling/discounts/code.ts';
import { InvalidTerms, parseTerms } from '#lib/server/selling/discounts/parse-terms.ts';
import { addCode } from '#lib/server/selling/discounts/store.ts';
import { decimalSeparator } from '../../orders/format.server.ts';
import type { Actions, PageServerLoad } from './$types';

const currencyCodes = [...new Set([baseCurrency, ...Object.keys(currencies)])];

const errorMessages = {
	code: m.admin_code_fault_code,
	taken: m.admin_code_fault_taken,
	percent: m.admin_code_fault_percent,
	both: m.admin_code_fault_both,
	nothing: m.admin_code_fault_nothing,
	day: m.admin_code_fault_day,
	backwards: m.admin_code_fault_backwards,
	uses: m.admin_code_fault_uses
};

/** The error message, under the name of the field that it belongs to. */
function fieldErrors(
	{ field, reason, currency }: InvalidTerms,
	locale: Locale
): Record<string, string> {
	if (reason === 'both') return { percent: errorMessages.both() };
	if (reason !== 'amount') return { [field]: errorMessages[reason]() };
	const { decimals } = currencyOf(currency ?? baseCurrency);
	const example = (12.5).toFixed(decimals).replace('.', decimalSeparator(locale));
	return { [`${field}-${currency}`]: m.admin_code_fault_amount({ example }) };
}

export const load: PageServerLoad = () => ({ currencies: currencyCodes });

export const actions: Actions = {
	default: async (event) => {
		const typed = await readForm(event);
		const amounts = (field: string): Amounts =>
			Object.fromEntries(
				currencyCodes.map((currency) => [currency, typed[`${field}-${currency}`] ?? ''])
			);
		try {
			const { code, terms } = parseTerms({
				...typed,
				amount: amounts('amount'),
				minimum: amounts('minimum'),
				freeShipping: !!typed.freeShipping
			});
			await addCode(await database(), code, terms);
			redirect(303, href('/admin/discounts', { query: { added: code } }));
		} catch (cause) {
			if (!(cause instanceof InvalidTerms)) throw cause;
			return fail(400, { typed, errors: fieldErrors(cause, event.locals.locale) });
		}
	}
};
