import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { load } from '../tools/load.ts';
import { getListingUrl } from '../tools/pages.ts';
import { download, downloadFrom, residentMegabytes } from '../tools/probes.ts';
import { figure, heading, interleave, target } from '../tools/report.ts';
import type { Run } from '../tools/run.ts';

const source = 'bench/peer';
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };

/** The listing beside the Next.js shop in `bench/peer`. Renders are not compressed. */
export async function measureBesidePeer(run: Run): Promise<void> {
	heading('The listing, beside the Next.js peer');
	const next = ['node_modules/next/dist/bin/next', 'start', '-H', 'localhost', '-p'];
	const peer = await run.server(process.execPath, (port) => [...next, port], { cwd: built(), env });
	const peers = (path: string): string => `http://localhost:${peer.port}/de/${path}`;
	const [cached, uncached] = [await run.shop(), await run.shop({ PAGE_CACHE: 'off' })];
	await downloadFrom('detail=memory', getListingUrl(cached));
	await download(peers('produkte'));
	const ours = await downloadFrom('fwd=bypass', getListingUrl(uncached));
	const theirs = await download(peers('fresh'));

	const rates = await interleave(run.options.rounds, {
		Rendered: load(run, [getListingUrl(uncached)], { encoding: 'identity' }),
		'The peer, rendered': load(run, [peers('fresh')], { encoding: 'identity' }),
		Cached: load(run, [getListingUrl(cached)]),
		'The peer, cached': load(run, [peers('produkte')])
	});
	const resident = Math.max(
		await residentMegabytes(cached.child.pid),
		await residentMegabytes(uncached.child.pid)
	);
	const peersResident = await residentMegabytes(peer.child.pid);

	figure('The page', ours.body.length / 1000, 'KB');
	figure('The peer’s page', theirs.body.length / 1000, 'KB');
	for (const [name, rate] of Object.entries(rates)) figure(name, rate, 'requests/s');
	figure('Resident memory, the larger of the two shops', resident, 'MB');
	figure('Resident memory of the peer', peersResident, 'MB');
	target('Uncached listing ÷ the peer', rates.Rendered / rates['The peer, rendered'], '≥', 3.5);
	target('Cached listing ÷ the peer', rates.Cached / rates['The peer, cached'], '≥', 30);
	target('Resident memory ÷ the peer', resident / peersResident, '≤', 0.6);
}

/** Installs and builds the peer outside the project, once for each state of its source. */
function built(): string {
	const hash = createHash('sha256').update(userInfo().username);
	for (const entry of readdirSync(source, { recursive: true, withFileTypes: true })) {
		if (entry.isFile()) hash.update(readFileSync(join(entry.parentPath, entry.name)));
	}
	const cwd = join(tmpdir(), `meridian-peer-${hash.digest('hex').slice(0, 12)}`);
	if (existsSync(join(cwd, '.next/BUILD_ID'))) return cwd;

	console.log(`  Installing and building it in ${cwd}`);
	cpSync(source, cwd, { recursive: true });
	execFileSync('npm', ['install', '--no-audit', '--no-fund'], { cwd, env, stdio: 'pipe' });
	execFileSync('npm', ['run', 'build'], { cwd, env, stdio: 'pipe' });
	return cwd;
}
