import type { ActionResult } from '@sveltejs/kit';
import { m } from '#messages';

/** What to tell the shopper after a cart action. The list is empty if it was done as asked. */
export function cartNotices(result: ActionResult): string[] {
	if (result.type === 'failure') return result.data?.notices;
	return result.type === 'error' ? [result.error?.explanation ?? m.cart_offline()] : [];
}
