// What `create` can leave out. The code, tests, packages and messages that only a part uses leave
// with it, and need no line here.
import { localizedRoutes as pages } from '../../src/lib/server/catalog/project/path-findings.ts';
import type { Edit } from './edit-files.ts';
import { shop } from './no-shop/part.ts';

export interface Part {
	/** Files and folders. A project has the part for as long as it has the first. */
	paths: [string, ...string[]];
	/** By folder, the only files and folders in it that stay. */
	keepOnly?: Record<string, string[]>;
	/** Its lines in the path table. Each takes those below it along. */
	routes?: string[];
	/** By file, the edits that cut its last ties to the rest. */
	edits?: Record<string, Edit[]>;
	/** A folder of files that the project gets in the part's place, each named with `.txt` added. */
	addedFiles?: string;
}

const reference: Part = { paths: [`${pages}/reference`], routes: ['/reference'] };

const backOffice: Part = {
	paths: [
		'src/routes/admin',
		'cli/commands/admin.ts',
		'tests/integration/admin',
		'e2e/admin',
		'docs/back-office.md',
		'docs/editor.webp'
	],
	edits: {
		'src/hooks.server.ts': ['guardAdmin'],
		'tests/integration/migrations.test.ts': [
			{ replace: "'bin/meridian.js', 'admin'", with: "'bin/meridian.js', 'orders', 'list'" },
			{ replace: '{ env, rows, applied }', with: '{ env, applied }' },
			"expect(await rows('sign_in_links')).toHaveLength(3)"
		],
		'src/app.d.ts': ['back office', 'staff?']
	}
};

const accounts: Part = {
	paths: [
		`${pages}/service/account`,
		`${pages}/reference/patterns/PersonalTouch.svelte`,
		'src/routes/api/account',
		'src/routes/AccountLink.svelte',
		'src/lib/server/selling/accounts',
		'tests/integration/accounts.test.ts',
		'e2e/accounts.spec.ts',
		'docs/accounts.md'
	],
	routes: ['/service/account'],
	edits: {
		'src/routes/Header.svelte': ['AccountLink'],
		'src/lib/ui/Icon.svelte': ['person:'],
		'src/lib/i18n/service-routes.ts': ["'/service/account'"],
		[`${pages}/checkout/+page.server.ts`]: ['knownDetails'],
		[`${pages}/reference/+page.server.ts`]: ['PersonalTouch'],
		[`${pages}/reference/+page.svelte`]: ['PersonalTouch']
	}
};

/** In the order in which they are removed: the shop last, as the others lie partly inside it. */
export const parts = { reference, admin: backOffice, accounts, shop };
