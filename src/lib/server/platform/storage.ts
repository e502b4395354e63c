// Checks that DATA_DIR can be written to. A database on a full disk still answers every read.
import { randomBytes } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { log } from '#lib/runtime/log.ts';
import { settings } from '#lib/runtime/settings.ts';
import { describeError } from './describe-error.ts';

export type StorageProblem = 'full' | 'unwritable';

/** More than placing an order writes. Only a real write meets quotas and a lack of inodes too. */
const testFileBytes = 256 * 1024;

/** `/healthz` is public, so a result is reused rather than writing on every request. */
const reuseMs = 2000;

let lastCheck: { at: number; result: Promise<StorageProblem | undefined> } | undefined;

async function writeTestFile(folder: string): Promise<void> {
	const file = join(folder, `.write-test-${randomBytes(4).toString('hex')}`);
	await mkdir(folder, { recursive: true });
	try {
		// Random bytes, since a file system may compress anything else to nothing.
		await writeFile(file, randomBytes(testFileBytes));
	} finally {
		await rm(file, { force: true });
	}
}

async function checkDataDir(
	previous: StorageProblem | undefined
): Promise<StorageProblem | undefined> {
	const { DATA_DIR, DATABASE_URL, SMTP_URL } = settings();
	try {
		await writeTestFile(DATA_DIR);
		if (previous) log().info('DATA_DIR can be written to again');
		return undefined;
	} catch (error) {
		const { code = '' } = error as NodeJS.ErrnoException;
		const problem = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code) ? 'full' : 'unwritable';
		// A shop that keeps neither orders nor mail there may run on a read-only disk on purpose.
		if (problem === 'unwritable' && DATABASE_URL && SMTP_URL) return undefined;
		if (problem !== previous)
			log().error({ cause: describeError(error) }, `DATA_DIR is ${problem}`);
		return problem;
	}
}

/** What keeps the shop from writing to DATA_DIR, if anything. It never rejects. */
export function findStorageProblem(): Promise<StorageProblem | undefined> {
	if (!lastCheck || Math.abs(Date.now() - lastCheck.at) >= reuseMs) {
		lastCheck = { at: Date.now(), result: Promise.resolve(lastCheck?.result).then(checkDataDir) };
	}
	return lastCheck.result;
}

/** The health check. `/healthz` shows its `publicCause`, which therefore names no path. */
export async function checkStorage(): Promise<void> {
	const problem = await findStorageProblem();
	if (!problem) return;
	const publicCause = `DATA_DIR is ${problem}`;
	throw Object.assign(new Error(publicCause), { publicCause });
}
