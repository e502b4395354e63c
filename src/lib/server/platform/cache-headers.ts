const secondsIn = { s: 1, m: 60, h: 3600, d: 86_400 };

type Duration = `${number}${keyof typeof secondsIn}`;

/** The value of a `Cache-Groups` header (RFC 9875). Its strings are ASCII, so other characters are percent-encoded. */
export function groupList(groups: string[]): string {
	return groups.map((group) => `"${encodeURI(group)}"`).join(', ');
}

/**
 * Headers for a public page: how long it is cached, and the groups by which it can be purged. Browsers
 * revalidate every time, because nothing can purge them.
 */
export function cacheFor(duration: Duration, groups: string[] = []): Record<string, string> {
	const seconds = parseInt(duration) * secondsIn[duration.at(-1) as keyof typeof secondsIn];
	return {
		'cache-control': `public, max-age=0, s-maxage=${seconds}`,
		...(groups.length > 0 && { 'cache-groups': groupList(groups) })
	};
}

/** Headers for a page that belongs to one visitor. */
export const neverCache: Record<string, string> = { 'cache-control': 'private, no-store' };
