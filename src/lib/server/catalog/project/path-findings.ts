// Validates the translated paths in shop.config.ts, for `meridian check` and for translation imports.
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { serviceRoutes } from '#lib/i18n/service-routes.ts';
import { configFile, isShopTag, languageOf, type Config } from './config.ts';
import type { Finding } from './finding.ts';

export const localizedRoutes = 'src/routes/[[locale=locale]]';

const splitSegments = (path: string): string[] => path.split('/').slice(1);
const isParam = (word: string): boolean => /^\[\w+\]$/.test(word);
const listParams = (path: string): string => splitSegments(path).filter(isParam).sort().join(' ');

/** Two paths that normalize to the same string match the same URLs. */
const normalizePath = (path: string): string =>
	path
		.replace(/\[\w+\]/g, '[]')
		.normalize()
		.toLowerCase();

/** Whether a URL path that starts with this segment would be read as a locale's prefix. */
export function isLocalePrefix({ languages, markets }: Config, word: string): boolean {
	const names = Object.keys(languages).flatMap((code) => [
		code,
		...Object.keys(markets).map((market) => `${code}-${market}`)
	]);
	return names.some((name) => name.toLowerCase() === word.toLowerCase().replaceAll('_', '-'));
}

/** The route, other than `except`, whose path in this language or region is `path`. */
export function findRouteByPath(
	config: Config,
	path: string,
	tag: string,
	except?: string
): string | undefined {
	return Object.entries(config.paths).find(([route, words]) => {
		const own = (words && (words[tag] ?? words[languageOf(config, tag)])) || route;
		return route !== except && normalizePath(own) === normalizePath(path);
	})?.[0];
}

/** Returns the reason why a route cannot have this path in a language, if there is one. */
export function validatePath(
	config: Config,
	route: string,
	tag: string,
	path: string
): string | undefined {
	const isValidSegment = (word: string): boolean =>
		isParam(word) || /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_・.-]*$/u.test(word);
	if (route === '/' && path === '/') return undefined;
	if (!path.startsWith('/') || !splitSegments(path).every(isValidSegment)) {
		return `Start "${path}" with a slash, and use only letters, digits and hyphens between slashes.`;
	}
	if (listParams(path) !== listParams(route))
		return `"${path}" needs the same [parts] as ${route}, untranslated.`;
	if (isLocalePrefix(config, splitSegments(path)[0] ?? ''))
		return `"${path}" starts with the prefix of a locale. Use another word.`;
	const otherRoute = findRouteByPath(config, path, tag, route);
	return otherRoute && `"${path}" is also the path of ${otherRoute} in ${tag}. Change one.`;
}

/** Checks the path table against itself and against the route folders. */
export function* pathFindings(config: Config, root: string): Generator<Finding> {
	const folders = readdirSync(join(root, localizedRoutes), { recursive: true, encoding: 'utf8' })
		.map((file) => `/${file.replaceAll(sep, '/')}`)
		.filter((file) => /\/\+(page|server)[^/]*$/.test(file))
		.map((file) => file.replace(/\/\([^/]+\)|=\w+(?=\])|\/\+[^/]*$/g, '') || '/');

	const known = { ...serviceRoutes, ...config.paths };
	for (const route of new Set(folders.filter((route) => !Object.hasOwn(known, route)))) {
		yield {
			file: configFile,
			field: 'paths',
			message: `${localizedRoutes}${route} has no line. Add '${route}': {}.`
		};
	}
	for (const [route, words] of Object.entries(config.paths)) {
		const at = { file: configFile, field: `paths['${route}']` };
		if (words && !folders.includes(route)) {
			yield {
				...at,
				message: `There is no page in ${localizedRoutes}${route}. Add one, or remove the line.`
			};
		}
		for (const [tag, path] of Object.entries({ [config.defaultLanguage]: route, ...words })) {
			const message = isShopTag(config, tag)
				? validatePath(config, route, tag, path)
				: `"${tag}" is not one of the languages.`;
			if (message) yield { ...at, message };
		}
	}
}
