import type { Localized } from '#lib/i18n/localized.ts';

/** One result of a pattern, with the input that gave it. */
export interface Example extends Localized {
	input: string;
}
