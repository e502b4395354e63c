#!/usr/bin/env node

// In a fresh clone, this may be the first command, before any package is installed.
const { register } = await import('tsx/esm/api').catch(async () => {
	const { install } = await import('../scripts/steps/install.js');
	if (!install()) process.exit(1);
	return import('tsx/esm/api');
});

// The command runs from source, so that it reads shop.config.ts as it is now and needs no build.
register({ tsconfig: false });
await import('#cli/main.ts');
