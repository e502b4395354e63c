import { Command, InvalidArgumentError } from 'commander';
import { auditSite, type AuditReport } from '../audit/audit-site.ts';
import { parseUrlArgument } from '../arguments.ts';

const maxPages = 100_000;

function parseLimit(value: string): number {
	if (/^[1-9]\d*$/.test(value) && Number(value) <= maxPages) return Number(value);
	throw new InvalidArgumentError(`Write a whole number from 1 to ${maxPages}.`);
}

export const command = new Command('audit')
	.summary('Check a running multilingual site.')
	.description(
		'Crawls a multilingual site, this shop or any other, and reports faults in hreflang, canonicals, ' +
			'lang and dir, translated titles, structured prices, the sitemap, links and Vary. Exits with 1 if it finds any.'
	)
	.argument('<url>', 'where to start', parseUrlArgument)
	.option(
		'--origin <url>',
		'another origin of the site; may be repeated',
		(value, given: string[] = []) => [...given, parseUrlArgument(value)]
	)
	.option('--limit <pages>', 'the most URLs to read', parseLimit, 1000)
	.option('--json', 'print JSON instead of text')
	.addHelpText(
		'after',
		`
Examples:
  meridian audit http://localhost:3000
  meridian audit https://shop.example --origin https://shop.example.de --limit 5000
  meridian audit https://shop.example --json > audit.json`
	)
	.action(async (url: string, options: { origin?: string[]; limit: number; json?: boolean }) => {
		const audit = await auditSite(url, { origins: options.origin, limit: options.limit });
		console.log(
			options.json
				? JSON.stringify(audit, null, 2)
				: formatReport(audit).map(formatForTerminal).join('\n')
		);
		if (audit.findings.length > 0) throw new Error(`Faults found: ${audit.findings.length}.`);
	});

function formatReport({
	findings,
	pages,
	sitemapPages,
	unread,
	otherOrigins
}: AuditReport): string[] {
	const lines = findings.flatMap(({ rule, url, message }, index) => {
		const previous = findings[index - 1];
		const heading = previous?.rule === rule ? [] : [...(previous ? [''] : []), rule];
		return [
			...heading,
			...(previous?.rule === rule && previous.url === url ? [] : [`  ${url}`]),
			`    ${message}`
		];
	});
	return [
		...lines,
		findings.length > 0 ? '' : 'No faults found.',
		`Pages read: ${pages}. ${sitemapPages > 0 ? `In the sitemap: ${sitemapPages}.` : 'No sitemap was found.'}`,
		...(unread > 0 ? [`URLs left unread: ${unread}. Raise --limit to check them.`] : []),
		...otherOrigins.map(
			(origin) => `Not read: ${origin}. If it is part of the site, add --origin ${origin}`
		)
	];
}

/**
 * Shows non-Latin URLs in their own letters, and strips control characters so that a site's text
 * cannot control the terminal.
 */
function formatForTerminal(line: string): string {
	const decode = (escapes: string): string =>
		Buffer.from(escapes.replaceAll('%', ''), 'hex').toString();
	return line.replace(/(%[89A-F][0-9A-F])+/g, decode).replace(/\p{Cc}/gu, ' ');
}
