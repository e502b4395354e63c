// Tests that need a certain kind of product are defined only if the shop has one. A test that
// returned early instead would report a pass for nothing.
import { existsSync } from 'node:fs';
import { fileSource } from '#lib/server/catalog/content/file-source.ts';
import { mayBeEmpty } from './site.ts';

export const ownProducts = existsSync('content')
	? (await fileSource('content').load()).products
	: [];

/** The shop that the suite starts is given a sample product if it has none. A deployment is not. */
export const hasProducts = !mayBeEmpty || ownProducts.length > 0;
