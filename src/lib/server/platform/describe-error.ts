/** An error as one line for the log, without the e-mail addresses and API keys that servers quote. */
export function describeError(error: unknown): string {
	const { message, code } = Object(error) as { message?: string; code?: string };
	return (message || code || String(error)).replace(/\S+@\S+|\b(?:[sr]k|whsec)_\S+/g, '…');
}
