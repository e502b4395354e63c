import { existsSync, realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { configFile, root } from '../../src/lib/server/catalog/project/config.ts';

/** Throws if the working directory is a different shop from the one that this command belongs to. */
export function refuseOtherShop(): void {
	if (existsSync(configFile) && realpathSync(configFile) !== realpathSync(join(root, configFile))) {
		throw new Error(
			`This copy of the command belongs to ${root}. Run "npm install" and "npx meridian" here.`
		);
	}
}

/** Also throws in an installed package, whose files are the demo shop and must not be changed. */
export function requireOwnShop(): void {
	refuseOtherShop();
	if (root.split(sep).includes('node_modules')) {
		throw new Error('Run this in a shop\'s folder. "meridian create my-shop" makes one.');
	}
}
