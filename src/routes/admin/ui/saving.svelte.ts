import type { SubmitFunction } from '@sveltejs/kit';
import { afterNavigate } from '$app/navigation';
import { m } from '#messages';
import { href } from '#lib/i18n/href.ts';

/**
 * A `use:enhance` handler that keeps the typed text on a server error or an expired session.
 * The default handler would leave for the error page or the sign-in page.
 */
export class Saving {
	#isBusy = false;
	/** Whether the form was sent without a page load, and so still has its chosen files. */
	hasSent = $state(false);
	/** The error to show if the form did not reach its action. */
	error: string | undefined = $state();

	constructor() {
		afterNavigate(() => (this.error = undefined));
	}

	submit: SubmitFunction = ({ cancel }) => {
		if (this.#isBusy) return cancel();
		this.#isBusy = this.hasSent = true;
		return async ({ result, update }) => {
			const isSignedOut = result.type === 'redirect' && result.location === href('/admin/sign-in');
			const explanation = result.type === 'error' ? result.error?.explanation : undefined;
			const isInterrupted = result.type === 'error' || isSignedOut;
			this.error = isInterrupted ? (explanation ?? m.admin_text_cut_off()) : undefined;
			if (!isInterrupted) await update({ reset: false, invalidateAll: false });
			this.#isBusy = false;
		};
	};
}
