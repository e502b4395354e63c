import { m } from '#messages';
import { formatNumber } from '#lib/i18n/format.ts';
import { database } from '#lib/server/platform/database/open.ts';
import { readForm } from '../../../forms.server.ts';
import { dropMail, retryMail, listStuckMail } from '#lib/server/platform/mail/queue.ts';
import { runJobsNow } from '#lib/server/selling/background/jobs.ts';
import { timeFormatter } from '../format.server.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ locals: { locale } }) => {
	const formatTime = timeFormatter(locale);
	const mails = (await listStuckMail(await database())).map(({ queuedAt, attempts, ...mail }) => ({
		...mail,
		order: /^(\d+)-/.exec(mail.name)?.[1],
		queued: formatTime(queuedAt),
		tries: formatNumber(attempts, locale)
	}));
	return { mails };
};

export const actions: Actions = {
	retry: async () => {
		await retryMail(await database());
		await runJobsNow();
		return { done: m.admin_mail_retried() };
	},

	drop: async (event) => {
		const { name = '' } = await readForm(event);
		const wasWaiting = await dropMail(await database(), name);
		return { done: wasWaiting ? m.admin_mail_dropped() : m.admin_mail_gone() };
	}
};
