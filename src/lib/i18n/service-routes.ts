/**
 * Pages that every shop has, with or without a line in `paths`, and that are never indexed. Without
 * a line they stay under `/service`, where they cannot clash with the shop's own pages.
 */
export const serviceRoutes = {
	'/service/account': {},
	'/service/withdraw': {},
	'/service/invoices/[token]': {}
};
