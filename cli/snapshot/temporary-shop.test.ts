import { expect, test } from 'vitest';
import { pickInheritedEnv } from './temporary-shop.ts';

test("a snapshot's temporary shop gets the content and build settings, and none of the live shop's services", () => {
	const needed = {
		CONTENT_DIR: '../catalogue',
		CONTENT_API_URL: 'https://cms.example/api',
		Path: 'C:\\node',
		npm_config_registry: 'https://registry.example',
		https_proxy: 'http://proxy.example'
	};
	const live = {
		ORIGIN: 'https://shop.example',
		LOCALE_ORIGINS: 'de=https://de.shop.example',
		DATABASE_URL: 'postgres://db.example/shop',
		REDIS_URL: 'redis://cache.example',
		SMTP_URL: 'smtps://mail.example',
		ANY_PROVIDER_API_KEY: 'secret'
	};
	expect(pickInheritedEnv({ ...needed, ...live })).toEqual(needed);
});
