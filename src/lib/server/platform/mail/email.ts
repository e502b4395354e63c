// The content of an e-mail, and its plain-text form. The HTML form is in html-body.ts.
import { brand } from '#config';
import type { Locale } from '#lib/i18n/locale.ts';

export interface Mailbox {
	name: string;
	address: string;
}

export interface EmailSection {
	heading?: string;
	rows?: { label: string; value: string; isBold?: boolean }[];
	/** A sentence, or lines that belong together, such as a postal address. */
	paragraphs?: (string | string[])[];
}

/** An e-mail from the shop, without markup. Both its HTML and its text are rendered from this. */
export interface Email {
	to: Mailbox;
	replyTo?: Mailbox;
	locale: Pick<Locale, 'tag' | 'dir'>;
	subject: string;
	headline: string;
	sections: EmailSection[];
	button?: { label: string; url: string };
	/** What follows the button, such as the terms. */
	smallPrint?: EmailSection[];
}

function sectionText({ heading, rows = [], paragraphs = [] }: EmailSection): string {
	const blocks = [rows.map(({ label, value }) => `${label}: ${value}`), ...paragraphs]
		.map((block) => [block].flat().join('\n'))
		.filter(Boolean);
	return [heading, blocks.join('\n\n')].filter(Boolean).join('\n');
}

export function textBody({ headline, sections, button, smallPrint = [] }: Email): string {
	const parts = [
		headline,
		...sections.map(sectionText),
		button && `${button.label}\n${button.url}`,
		...smallPrint.map(sectionText),
		brand.name
	];
	return `${parts.filter(Boolean).join('\n\n')}\n`;
}
