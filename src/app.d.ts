import type { Page } from '#lib/i18n/address.ts';
import type { Locale } from '#lib/i18n/locale.ts';
import type { Meta } from '#lib/server/seo/meta.ts';

declare global {
	namespace App {
		interface Locals {
			locale: Locale;
			/** The entry of the path table that the URL matched, if any. */
			page?: Page;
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
