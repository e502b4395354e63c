import type { RouteMatch } from '#lib/i18n/parse-url.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { inLocale } from '#lib/i18n/messages.ts';
import type { Meta } from '#lib/server/seo/meta.ts';

declare global {
	namespace App {
		/**
		 * Picks a message: `(m) => m.gift_note`. The command loads payment providers and checkout fields
		 * too, and has no compiled messages, so those files cannot import `m` themselves.
		 */
		type PickMessage = (
			m: typeof import('#messages').m
		) => (inputs?: object, options?: ReturnType<typeof inLocale>) => string;
		interface Locals {
			locale: Locale;
			/** The entry of the path table that the URL matched, if any. */
			page?: RouteMatch;
			/** Who is signed in to the back office. Set under `/admin` only. */
			staff?: { email: string };
			/** Raises the size limit of this request's body. */
			maxBodyBytes?: number;
		}
		interface PageData {
			locale?: string;
			meta?: Meta;
			/** What the search box shows. */
			query?: string;
		}
		interface Error {
			message: string;
			/** A localized explanation for the error page, in place of the one for its status. */
			explanation?: string;
		}
	}
}
