// Reads and validates the inlang project: its settings, and the message file of each locale.
import { posix } from 'node:path';
import { z } from 'zod';
import { getDefaultCodePage } from '#lib/server/platform/files/decode.ts';
import type { Messages } from '../messages/message.ts';
import { readJson } from './read-json.ts';

export const settingsFile = 'project.inlang/settings.json';

const tag = z
	.string()
	.regex(/^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2})?$/, 'Write a tag such as de or de-CH.');

const settingsSchema = z.looseObject({
	$schema: z.string().optional(),
	baseLocale: tag,
	locales: z.array(tag),
	modules: z.array(z.string()),
	'plugin.inlang.messageFormat': z.looseObject({
		pathPattern: z.string('Write one pattern, such as "./messages/{locale}.json".')
	})
});

export type InlangSettings = z.infer<typeof settingsSchema>;

export function readSettings(root: string): InlangSettings {
	return readJson(root, settingsFile, settingsSchema);
}

export function messageFile(inlang: InlangSettings, tag: string): string {
	return posix.normalize(
		inlang['plugin.inlang.messageFormat'].pathPattern.replace('{locale}', tag)
	);
}

const variants = z.strictObject({
	declarations: z.array(z.string().regex(/^(input \w+|local \w+ = \w+: \w+.*)$/)).optional(),
	selectors: z.array(z.string()).optional(),
	match: z.record(z.string(), z.string()).refine((match) => Object.keys(match).length > 0)
});

const messagesSchema = z.preprocess(
	(json) => (isGroup(json) ? flatten(json) : json),
	z.record(
		z.string(),
		z.union([z.string(), z.tuple([variants])], {
			error: 'Write text in quotes, or [{ "declarations": […], "selectors": […], "match": {…} }].'
		}),
		{ error: 'Write "key": "Text" lines between { and }.' }
	)
);

const isGroup = (value: unknown): value is object => value?.constructor === Object;

/** inlang names a message in a nested group `group.key`. */
function flatten(group: object, prefix = ''): Record<string, unknown> {
	return Object.fromEntries(
		Object.entries(group)
			.filter(([key]) => key !== '$schema')
			.flatMap(([key, value]) =>
				isGroup(value)
					? Object.entries(flatten(value, `${prefix}${key}.`))
					: [[prefix + key, value]]
			)
	);
}

export function readMessages(root: string, inlang: InlangSettings, tag: string): Messages {
	return readJson(root, messageFile(inlang, tag), messagesSchema, getDefaultCodePage(tag));
}
