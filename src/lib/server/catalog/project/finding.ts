import type { Problem } from '../content/problems.ts';

/** A problem that `meridian check` reports. It fails the check unless it is only a warning. */
export interface Finding extends Problem {
	warning?: boolean;
}

/** Shortens a list to `a, b, c and 12 more`, because a line for each name would bury the errors. */
export function abbreviateList(names: string[], maxShown = 3): string {
	const rest = names.length > maxShown ? ` and ${names.length - maxShown} more` : '';
	return names.slice(0, maxShown).join(', ') + rest;
}
