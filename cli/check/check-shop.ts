// `meridian check`: validates the config, messages and content, and collects the findings.
import { ContentError } from '../../src/lib/server/catalog/content/problems.ts';
import { findUsage } from '../../src/lib/server/catalog/messages/usage.ts';
import { config, root } from '../../src/lib/server/catalog/project/config.ts';
import { checkConfig } from './config-findings.ts';
import type { Finding } from '../../src/lib/server/catalog/project/finding.ts';
import { checkInlangSettings, checkMessages } from './message-findings.ts';
import { checkMarkets } from './market-findings.ts';
import { pathFindings } from '../../src/lib/server/catalog/project/path-findings.ts';

interface CheckReport {
	findings: Finding[];
	/** The translation coverage of each language, formatted for printing. */
	table?: string;
	/** What the owner still has to do before the first real order. */
	checklist?: string[];
}

export async function checkShop(): Promise<CheckReport> {
	const configErrors = checkConfig(config);
	if (configErrors.length > 0) return { findings: configErrors };

	// These modules build the locales when they are imported, so they can only load once the config
	// is valid.
	const { readShop } = await import('../../src/lib/server/catalog/project/read-shop.ts');
	const { measureCoverage } = await import('./coverage.ts');
	const { buildLaunchChecklist } = await import('./launch-checklist.ts');
	const pathsAndMarkets = [...pathFindings(config, root), ...(await checkMarkets(config))];
	try {
		const shop = await readShop();
		const { table, findings } = measureCoverage(shop);
		const messageProblems = [...checkInlangSettings(shop), ...checkMessages(shop, findUsage(root))];
		const checklist = buildLaunchChecklist(shop, process.env);
		return { table, checklist, findings: [...pathsAndMarkets, ...messageProblems, ...findings] };
	} catch (error) {
		if (!(error instanceof ContentError)) throw error;
		return { findings: [...pathsAndMarkets, ...error.problems] };
	}
}
