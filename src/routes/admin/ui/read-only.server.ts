import { m } from '#messages';
import { settings } from '#lib/runtime/settings.ts';
import { contentReadOnlyReason } from '#lib/server/catalog/editing/save-content.ts';

/** Why the content cannot be edited here, or nothing if it can. */
export function getReadOnlyReason(): string | undefined {
	const obstacle = contentReadOnlyReason();
	if (obstacle === 'api') return m.admin_text_from_api();
	return obstacle && m.admin_text_read_only({ place: settings().CONTENT_DIR });
}
