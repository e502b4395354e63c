import type { ParamMatcher } from '@sveltejs/kit';
import { findLocale } from '#lib/i18n/locale.ts';

export const match: ParamMatcher = (param) => findLocale(param) !== undefined;
