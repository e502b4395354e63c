// `npm start`: installs and builds if need be, then serves.
import { existsSync } from 'node:fs';
import { ensureBuilt } from './steps/build.js';
import { announce } from './steps/run.js';

if (!ensureBuilt()) process.exit(1);

if (existsSync(new URL('../src/routes/admin', import.meta.url))) {
	announce('To sign in to the back office, run "npx meridian admin" in another terminal');
}

// In this process, so that a signal reaches the shop and it can drain.
await import(new URL('../build/server.js', import.meta.url).href);
