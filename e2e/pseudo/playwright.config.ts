import { defineConfig } from '@playwright/test';
import main from '../../playwright.config.ts';

export default defineConfig({
	...main,
	testDir: '.',
	testIgnore: [],
	outputDir: '../../test-results/pseudo',
	globalSetup: './start-shop.ts',
	grepInvert: undefined,
	use: { ...main.use, baseURL: process.env.SHOP_URL },
	projects: [320, 768, 1280].map((width) => ({
		name: `${width} px`,
		testIgnore: width > 320 ? 'planted-*' : [],
		use: { viewport: { width, height: 800 } }
	}))
});
