import { randomBytes } from 'node:crypto';

/** 128 random bits, for the URL of a private page or as the idempotency key of a form. */
export function newSecret(): string {
	return randomBytes(16).toString('hex');
}

export function isSecret(text: string): boolean {
	return /^[\da-f]{32}$/.test(text);
}
