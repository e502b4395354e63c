import { database } from '#lib/server/platform/database/open.ts';
import { readForm } from '../../../forms.server.ts';
import { openWithdrawals, settleWithdrawal } from '#lib/server/selling/withdrawals/withdrawals.ts';
import { timeFormatter } from '../format.server.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ locals }) => {
	const formatTime = timeFormatter(locals.locale);
	const withdrawals = (await openWithdrawals(await database(), 25)).map((withdrawal) => {
		const { id, name, email, order_number, order_typed, received_at } = withdrawal;
		const number = String(order_number ?? order_typed);
		return {
			id,
			name,
			email,
			number,
			isMatched: !!order_number,
			received: formatTime(received_at)
		};
	});
	return { withdrawals };
};

export const actions: Actions = {
	default: async (event) => {
		const { id = '' } = await readForm(event);
		await settleWithdrawal(await database(), id);
		return { isSettled: true };
	}
};
