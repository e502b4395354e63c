import { makeReady } from './steps/build.js';

if (!makeReady()) process.exit(1);

// In this process, so that a signal reaches the shop and it can drain.
await import(new URL('../build/server.js', import.meta.url).href);
