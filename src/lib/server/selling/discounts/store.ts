// Discount codes and their uses in the database.
import { timestamp, type Database } from '#lib/server/platform/database/tables.ts';
import { comparisonKey, normalizeCode, type DiscountCode, type DiscountTerms } from './code.ts';
import { InvalidTerms } from './parse-terms.ts';

/** The code was used up or removed while the shopper was ordering. */
export class DiscountUnavailable extends Error {}

/** Lists all codes, newest first, or `only` the one that is stored with exactly that spelling. */
export async function listCodes(db: Database, only?: string): Promise<DiscountCode[]> {
	const all = db
		.selectFrom('discounts')
		.select(({ selectFrom }) => [
			'code',
			'terms',
			selectFrom('discount_uses')
				.whereRef('discount_uses.code', '=', 'discounts.code')
				.whereRef('discount_uses.used_at', '>=', 'discounts.created_at')
				.select(({ fn }) => fn.countAll().as('used'))
				.as('used')
		])
		.orderBy('created_at', 'desc');
	const rows = await (only === undefined ? all : all.where('code', '=', only)).execute();
	return rows.map(({ code, terms, used }) => ({ ...JSON.parse(terms), code, used: Number(used) }));
}

/** Finds a code however it was typed. An exact match wins, as older shops may have look-alikes. */
export async function findCode(db: Database, typed: string): Promise<DiscountCode | undefined> {
	const [exact] = await listCodes(db, normalizeCode(typed));
	if (exact) return exact;

	// Compared here, because SQLite and PostgreSQL each fold case in their own way.
	const key = comparisonKey(typed);
	const stored = await db.selectFrom('discounts').select('code').orderBy('created_at').execute();
	const match = stored.find(({ code }) => comparisonKey(code) === key);
	return match && (await listCodes(db, match.code))[0];
}

/** Whether the checkout should ask for a code. UTC−12 is where a code's last day ends latest. */
export async function hasUnexpiredCodes(db: Database): Promise<boolean> {
	const earliestDay = timestamp(-12 * 3600).slice(0, 10);
	const found = await db
		.selectFrom('discounts')
		.select('code')
		.where((row) => row.or([row('until', 'is', null), row('until', '>=', earliestDay)]))
		.limit(1)
		.executeTakeFirst();
	return found !== undefined;
}

export async function addCode(db: Database, code: string, terms: DiscountTerms): Promise<void> {
	const taken = (existing: string): InvalidTerms =>
		new InvalidTerms('code', 'taken', `${existing} exists. Remove it first.`);
	const sameCode = await findCode(db, code);
	if (sameCode) throw taken(sameCode.code);

	const { numInsertedOrUpdatedRows } = await db.transaction().execute((tx) =>
		tx
			.insertInto('discounts')
			.values({ code, terms: JSON.stringify(terms), until: terms.until, created_at: timestamp() })
			.onConflict((conflict) => conflict.column('code').doNothing())
			.executeTakeFirstOrThrow()
	);
	if (!numInsertedOrUpdatedRows) throw taken(code);
}

/** Returns whether there was such a code. Orders that used it keep their discount. */
export async function removeCode(db: Database, typed: string): Promise<boolean> {
	const code = (await findCode(db, typed))?.code;
	if (!code) return false;
	const { numDeletedRows } = await db
		.transaction()
		.execute((tx) => tx.deleteFrom('discounts').where('code', '=', code).executeTakeFirstOrThrow());
	return numDeletedRows > 0;
}

/** Counts a use. Call it inside `placeOrder`, whose lock keeps two orders from sharing the last use. */
export async function redeemCode(tx: Database, code: string, orderNumber: number): Promise<void> {
	const [found] = await listCodes(tx, code);
	if (!found || found.used >= (found.uses ?? Infinity)) throw new DiscountUnavailable(code);
	await tx
		.insertInto('discount_uses')
		.values({ code, order_number: orderNumber, used_at: timestamp() })
		.execute();
}

/** Gives back the use of an order that is being cancelled. */
export async function releaseCodeUse(tx: Database, orderNumber: number): Promise<void> {
	await tx.deleteFrom('discount_uses').where('order_number', '=', orderNumber).execute();
}
