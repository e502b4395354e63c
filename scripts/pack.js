// Builds the project for `npm pack`, or for an install from a git URL.
import { cpSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ensureBuilt } from './steps/build.js';
import { root } from './steps/run.js';

// For an install from a git URL, npm runs `prepare` but not `prepack`. It also runs `prepare` after
// every install in the project itself, where nothing is being packed.
const { npm_lifecycle_event: event, INIT_CWD: calledFrom = root } = process.env;
if (event === 'prepare' && join(calledFrom, sep).startsWith(root)) process.exit(0);

if (!ensureBuilt()) process.exit(1);

// npm leaves these two out of every package, and `meridian create` needs them.
cpSync(join(root, '.gitignore'), join(root, 'build/template/gitignore'));
cpSync(join(root, 'package-lock.json'), join(root, 'build/template/package-lock.json'));
