// Keeps what is typed at checkout, in this tab only, until it is ordered or the customer changes.
//
// SvelteKit's `snapshot` cannot do this. A snapshot belongs to one history entry, so it would not
// follow a change of language, and there is no way to delete the earlier entries' snapshots, so an
// address would still be in the browser after the order or after signing out.
import type { FormValues } from '#lib/server/platform/guards/forms.ts';

export interface SavedForm {
	/** Who was signed in. Empty for a guest. */
	customerEmail?: string;
	/** The delivery country that the values were typed for. */
	country: string;
	values: FormValues;
}

const key = 'checkout';

/** A browser may forbid storage. The form then still works, but keeps nothing. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
	try {
		return use(sessionStorage);
	} catch {
		return undefined;
	}
}

export function saveForm(form: SavedForm): void {
	withStorage((storage) => storage.setItem(key, JSON.stringify(form)));
}

export function loadSavedForm(): SavedForm | undefined {
	const saved = withStorage((storage) => JSON.parse(storage.getItem(key) ?? ''));
	return saved?.values ? saved : undefined;
}

export function deleteSavedForm(): void {
	withStorage((storage) => storage.removeItem(key));
}

/** Deletes the saved form unless it was typed by the customer who is signed in now. */
export function deleteOthersForm(customerEmail: string): void {
	if (loadSavedForm()?.customerEmail !== customerEmail) deleteSavedForm();
}
