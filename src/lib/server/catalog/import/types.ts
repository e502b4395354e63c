// The types that the importers share. Shopify and WooCommerce rows are both read into
// `ExportedProduct`, in which an empty text means "keep the shop's current text".
import type { ChangeSet } from '#lib/server/platform/files/change-set.ts';
import type { Table } from '#lib/server/platform/files/read-table.ts';
import type { Content, TaxClass } from '../content/model.ts';
import type { NumberFormat } from './cells.ts';
import type { Downloads } from './images.ts';
import type { ImportReport } from './report.ts';

export interface ImportOptions extends NumberFormat {
	/** The content folder. */
	root: string;
	language: string;
	encoding?: string;
	/** Maps column names that are not recognized automatically to their English names. */
	columns?: Record<string, string>;
	dryRun?: boolean;
	/** The `version` of a dry run. The import fails if the content has changed since that preview. */
	seen?: string;
	downloadImages?: boolean;
	createProgress?(step: string): (done: number, total: number) => void;
}

/** The input of each format's planner. */
export interface ImportContext {
	table: Table;
	content: Content;
	changes: ChangeSet;
	report: ImportReport;
	options: ImportOptions;
	downloads: Downloads;
}

export interface PlanResult {
	/** How many products the file covers, whether they change or not. */
	products: number;
	/** Whether nothing in the file could be used. Defaults to `products === 0`. */
	isEmpty?: boolean;
	/** The URLs of images that the shop does not have yet. */
	images?: string[];
}

/** Prices as decimal strings, such as `24.50`. */
export interface Amounts {
	price: string;
	salePrice?: string;
}

/** A variant, with `price` and `salePrice` in the export's currency. */
export interface ExportedVariant extends Amounts {
	row: number;
	sku: string;
	/** Option names and values, as shoppers read them. */
	options: [name: string, value: string][];
	/** The variant's fixed prices for other markets, by currency. */
	fixed?: Record<string, Amounts>;
	saleStarts?: string;
	saleEnds?: string;
	/**
	 * `counted` means that the old shop tracks stock, but this file has no quantity. Unset if the
	 * export does not say.
	 */
	stock?: number | 'unlimited' | 'backordered' | 'counted';
	/** `taxed` means taxable at an unknown rate. */
	taxClass?: TaxClass | 'taxed';
	image?: string;
}

export interface ExportedProduct {
	row: number;
	/** The product's slug in the old shop, if the export has it. */
	handle?: string;
	text: {
		title: string;
		summary?: string;
		seoTitle?: string;
		seoDescription?: string;
		imageAlt?: string;
		keywords?: string;
	};
	/** Markdown. */
	body: string;
	category: string;
	featured?: boolean;
	/** Image URLs, in gallery order. */
	images: string[];
	variants: ExportedVariant[];
	/**
	 * Some of the product's rows were skipped, so a variant that is missing here may still be for
	 * sale.
	 */
	incomplete?: boolean;
}
