#!/usr/bin/env node
import { register } from 'tsx/esm/api';

// The command runs from source, so that it reads shop.config.ts as it is now and needs no build.
register({ tsconfig: false });
await import('../src/cli/main.ts');
