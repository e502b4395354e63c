// Every environment variable that the shop reads, with its default. docs/settings.md describes them.
import { z } from 'zod';
import { defaultLocale, findLocale } from '#lib/i18n/locale.ts';
import type { Origins } from '#lib/i18n/origins.ts';

const invalidUrlMessage = 'must be a URL such as postgres://user:password@localhost/shop';
const unescapedPasswordMessage =
	'has a password with / # or ? in it: write them as %2F %23 and %3F, or leave the password out and set PGPASSWORD';

/** An unescaped / # or ? ends the host early, which may leave a valid URL that names a wrong host. */
function hasUnescapedPassword(text: string): boolean {
	const [, start = '', rest = ''] = /^\w+:\/\/([^/?#]*)(.*)$/s.exec(text) ?? [];
	if (!start.includes(':') || !rest.includes('@')) return false;
	// An @ is allowed in a parameter's value, and in a database's name after a user.
	const allowedAtSign = start.includes('@') ? /^\/[^/?#]*(\?\w+=.*)?$/ : /^\/[^/?#@]*\?\w+=/;
	return !allowedAtSign.test(rest) || !URL.canParse(text);
}

export const databaseUrl = z
	.string()
	.refine((text) => !hasUnescapedPassword(text), { error: unescapedPasswordMessage })
	.pipe(z.url({ protocol: /^postgres(ql)?$/, error: invalidUrlMessage }));

const url = (protocol: RegExp, example: string): z.ZodURL =>
	z.url({ protocol, error: `must be a URL such as ${example}` });

const integer = (min: number, max: number): z.ZodType<number> => {
	const error = `must be a whole number from ${min} to ${max}`;
	return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
};

const origin = url(/^https?$/, 'https://shop.example')
	.refine((value) => !URL.canParse(value) || new URL(value).pathname === '/', {
		error: 'must have no path: a folder goes in basePath, in shop.config.ts'
	})
	.transform((value) => new URL(value).origin);

const localeOrigins = z.string().transform((value, context) => {
	const own: Origins['own'] = {};
	for (const pair of value.split(',').filter((part) => part.trim())) {
		const [name = '', originText] = pair.split('=').map((part) => part.trim());
		const locale = findLocale(name);
		const { data } = origin.safeParse(originText);
		if (!locale) context.addIssue(`names "${name}", which is not a locale of shop.config.ts`);
		else if (!data) context.addIssue(`needs an origin for ${name}: ${name}=https://shop.example`);
		else if (Object.values(own).includes(data)) context.addIssue(`gives ${data} to two locales`);
		else own[locale.tag] = data;
	}
	return own;
});

const emails = z
	.string()
	.transform((value) => value.split(/[\s,;]+/).filter(Boolean))
	.refine((list) => list.every((email) => /^[^@<>"]+@[^@<>"]+$/.test(email)), {
		error: 'must be e-mail addresses with commas between them: ada@shop.example,bo@shop.example'
	});

const schema = z
	.object({
		PORT: integer(0, 65535).default(3000),
		HOST: z.string().default('0.0.0.0'),
		ORIGIN: origin.optional(),
		LOCALE_ORIGINS: localeOrigins.default({}),
		/** How many proxies stand in front, each adding to `X-Forwarded-For`. */
		TRUSTED_PROXIES: integer(0, 10).default(0),
		REDIS_URL: url(/^rediss?$/, 'redis://localhost:6379').optional(),
		/** A response slower than the maximum could not prove that a page is unpurged: see `PurgeLog`. */
		REDIS_TIMEOUT_MS: integer(10, 500).default(60),
		PAGE_CACHE: z.enum(['on', 'off'], { error: 'must be on or off' }).default('on'),
		/** 0 turns the memory tier off. */
		PAGE_CACHE_MEMORY_MB: integer(0, 65536).default(32),
		/** How long a proxy or CDN, which no purge reaches, may keep a page. */
		PROXY_CACHE_SECONDS: integer(0, 86_400).default(5),
		CONTENT_DIR: z.string().default('content'),
		CONTENT_API_URL: url(/^https?$/, 'https://cms.example/api/content').optional(),
		CONTENT_API_TIMEOUT_MS: integer(50, 60_000).default(3000),
		CONTENT_API_REFRESH_MS: integer(100, 86_400_000).default(10_000),
		DATA_DIR: z.string().default('data'),
		DATABASE_URL: databaseUrl.optional(),
		SMTP_URL: url(/^smtps?$/, 'smtps://user:password@mail.example').optional(),
		STRIPE_SECRET_KEY: z.string().optional(),
		STRIPE_WEBHOOK_SECRET: z.string().optional(),
		STRIPE_API_URL: url(/^https?$/, 'http://localhost:12111').optional(),
		/** Requests a minute from one client. */
		CHECKOUT_RATE_LIMIT: integer(1, 1_000_000).default(60),
		SEARCH_RATE_LIMIT: integer(1, 1_000_000).default(240),
		/** The stock that one client's unpaid orders may hold. The default is in orders/place.ts. */
		UNPAID_UNITS_LIMIT: integer(1, 1_000_000_000).optional(),
		ADMIN_EMAILS: emails.default([]),
		ADMIN_TOKEN: z.string().optional(),
		LOG_LEVEL: z
			.enum(['debug', 'info', 'warn', 'error', 'silent'], {
				error: 'must be debug, info, warn, error or silent'
			})
			.default('info')
	})
	.refine((env) => !env.STRIPE_SECRET_KEY === !env.STRIPE_WEBHOOK_SECRET, {
		path: ['STRIPE_SECRET_KEY'],
		error: 'and STRIPE_WEBHOOK_SECRET must be set together'
	})
	.refine(
		(env) =>
			Object.entries(env.LOCALE_ORIGINS).every(
				([tag, own]) => own !== env.ORIGIN || tag === defaultLocale.tag
			),
		{ path: ['LOCALE_ORIGINS'], error: 'must not give ORIGIN away: the default locale lives there' }
	);

export type Settings = z.infer<typeof schema> & { origins: Origins };

/** Validates the environment. An empty variable counts as unset, and no error repeats a secret. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
	const given = Object.entries(env).flatMap(([name, value]) =>
		value?.trim() ? [[name, value.trim()]] : []
	);
	const { data, error } = schema.safeParse(Object.fromEntries(given));
	if (error) {
		throw new Error(
			error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join('\n')
		);
	}
	const { [defaultLocale.tag]: defaultOrigin, ...own } = data.LOCALE_ORIGINS;
	const local = Object.keys(own).length > 0 ? `http://localhost:${data.PORT}` : undefined;
	return { ...data, origins: { main: defaultOrigin ?? data.ORIGIN ?? local, own } };
}

let validated: Settings | undefined;

export function settings(): Settings {
	return (validated ??= readSettings(process.env));
}
