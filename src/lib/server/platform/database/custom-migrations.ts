import type { Migration } from './migrate.ts';

/**
 * Your shop's own migrations. Meridian never adds to this list, and records its names apart from
 * those in migrations.ts. They run in the order of their names, so start each with a date:
 *
 *     '2027-01-15-reviews': { up: ['create table reviews (id text primary key, body text)'] }
 *
 * See "Changing the schema" in docs/database.md.
 */
export const customMigrations: Record<string, Migration> = {};
