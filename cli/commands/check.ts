import { Command } from 'commander';
import { checkShop } from '../check/check-shop.ts';
import type { Finding } from '../../src/lib/server/catalog/project/finding.ts';
import { refuseOtherShop } from '../shop/own-shop.ts';

const maxShown = 100;

function formatFindings(label: string, findings: Finding[]): string[] {
	const shown = findings
		.slice(0, maxShown)
		.map(({ file, field, message }) => [label, file, field, message].filter(Boolean).join(': '));
	const rest = findings.length - shown.length;
	return rest > 0 ? [...shown, `… and ${rest} more.`] : shown;
}

export const command = new Command('check')
	.description('Check the config, messages and content, and show how much is translated.')
	.option('-q, --quiet', 'print errors only')
	.addHelpText(
		'after',
		`
Untranslated content, outdated translations and gaps in a draft language are warnings.
It ends with what stands between the shop and its first real order.

Examples:
  npx meridian check
  CONTENT_DIR=../catalogue npx meridian check`
	)
	.action(async ({ quiet }: { quiet?: boolean }) => {
		refuseOtherShop();
		const { findings, table, checklist = [] } = await checkShop();
		const errors = findings.filter(({ warning }) => !warning);
		const warnings = findings.filter(({ warning }) => warning);
		const summary = `Errors: ${errors.length}. Warnings: ${warnings.length}.`;

		if (!quiet && table)
			console.log([table, '', ...formatFindings('warning', warnings)].join('\n'));
		if (errors.length > 0)
			throw new Error([...formatFindings('error', errors), summary].join('\n'));
		if (quiet) return;
		console.log(`${summary}\n`);
		if (checklist.length === 0) console.log('Nothing stands before the first real order.');
		else console.log(['Before the first real order:', ...checklist].join('\n  '));
	});
