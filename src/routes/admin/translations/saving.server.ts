// Saves translations from the back office, and explains why a text cannot be saved.
import { dev } from '$app/environment';
import { m } from '#messages';
import { settings } from '#lib/runtime/settings.ts';
import { ContentError } from '#lib/server/catalog/content/problems.ts';
import { ConflictError } from '#lib/server/catalog/editing/save-content.ts';
import type { ProblemCause, TranslationProblem } from '#lib/server/catalog/messages/validate.ts';
import { lockFile, type Shop } from '#lib/server/catalog/project/read-shop.ts';
import { changeShop } from '#lib/server/catalog/translations/change-shop.ts';
import { findTranslationBlocker } from '#lib/server/catalog/translations/served-shop.ts';
import type { TranslationUnit } from '#lib/server/catalog/translations/unit.ts';
import { getReadOnlyReason } from '../ui/read-only.server.ts';

/** Why a kind of text cannot be edited here, or nothing if it can. */
export function getLockReason(shop: Shop, kind: TranslationUnit['kind']): string | undefined {
	if (kind === 'message' || kind === 'path') return dev ? undefined : m.admin_text_compiled();
	if (findTranslationBlocker(shop) === 'lock') return m.admin_text_read_only({ place: lockFile });
	return getReadOnlyReason();
}

export const lockedKinds = (shop: Shop): TranslationUnit['kind'][] =>
	(['message', 'path', 'content', 'label'] as const).filter((kind) => getLockReason(shop, kind));

/** Saves as the command does. Only the dev server loads the code that rewrites source files. */
export async function save<T>({ root }: Shop, edit: (shop: Shop, before: Shop) => T): Promise<T> {
	const code = dev ? await import('../../../../cli/shop/plan-changes.ts') : undefined;
	const options = { root, folder: settings().CONTENT_DIR, planCode: code?.planCode };
	return (await changeShop(options, edit)).result;
}

/** Whether an error comes from invalid input or a concurrent edit, and not from the server. */
export const isExpectedError = (error: unknown): boolean =>
	error instanceof ContentError || error instanceof ConflictError;

const problemMessages: Record<ProblemCause, (inputs: { parts: string }) => string> = {
	lacks: m.admin_fault_lacks,
	unknown: m.admin_fault_unknown,
	markup: m.admin_fault_markup,
	empty: m.admin_fault_empty,
	slug: m.admin_fault_slug,
	path: m.admin_fault_path,
	taken: m.admin_fault_taken,
	long: m.admin_fault_long,
	letters: m.admin_fault_letters,
	formula: m.admin_fault_formula,
	row: m.admin_fault_row,
	segment: m.admin_fault_segment,
	conflict: m.admin_fault_conflict,
	locked: m.admin_fault_locked
};

export function translateProblem({ cause, about = [] }: TranslationProblem): string {
	// Unicode isolates keep braces and slashes in order in a right-to-left sentence.
	return problemMessages[cause]({ parts: `\u2066${[...new Set(about)].join(' ')}\u2069` });
}
