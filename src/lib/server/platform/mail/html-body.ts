// Renders an e-mail as HTML. Styles are inline and name left and right, because mail programs drop
// style sheets and often the <html> tag, and know no logical properties.
import { brand } from '#config';
import { html, type Html } from '../html.ts';
import type { Email, EmailSection } from './email.ts';

const styles = {
	page: 'max-width:560px;margin:0 auto;padding:32px 20px;color:#26231f;font:16px/1.6 system-ui,sans-serif',
	brand: 'margin:0 0 32px;font:22px Georgia,serif',
	headline: 'margin:0 0 12px;font-size:26px;font-weight:400;line-height:1.3',
	heading: 'margin:32px 0 8px;font-size:16px',
	cell: 'padding:8px 0;border-bottom:1px solid #e2ddd3;vertical-align:top',
	button:
		'display:inline-block;margin-top:16px;padding:10px 22px;background:#26231f;color:#fff;text-decoration:none',
	smallPrint: 'margin-top:40px;font-size:13px'
};

type Sides = [start: string, end: string];

function renderParagraph(text: string | string[]): Html | '' {
	if (text.length === 0) return '';
	if (typeof text === 'string') return html`<p>${text}</p>`;
	return html`<p>${text.map((line) => html`<span dir="auto">${line}</span><br />`)}</p>`;
}

function renderTable(rows: NonNullable<EmailSection['rows']>, [start, end]: Sides): Html {
	const cells = rows.map(({ label, value, isBold }) => {
		const style = `${styles.cell};font-weight:${isBold ? 700 : 400}`;
		return html`<tr>
			<th scope="row" align="${start}" style="${style}">${label}</th>
			<td align="${end}" style="${style};white-space:nowrap"><bdi>${value}</bdi></td>
		</tr>`;
	});
	return html`<table width="100%" cellspacing="0">
		${cells}
	</table>`;
}

function renderSection({ heading, rows, paragraphs = [] }: EmailSection, sides: Sides): Html {
	const title = heading && html`<h2 style="${styles.heading}">${heading}</h2>`;
	return html`${title}${rows && renderTable(rows, sides)}${paragraphs.map(renderParagraph)}`;
}

export function htmlBody(email: Email): string {
	const { locale, button, smallPrint } = email;
	const sides: Sides = locale.dir === 'rtl' ? ['right', 'left'] : ['left', 'right'];
	const renderSections = (sections: EmailSection[]): Html[] =>
		sections.map((part) => renderSection(part, sides));

	return html`<!doctype html>
		<html lang="${locale.tag}" dir="${locale.dir}">
			<head>
				<meta charset="utf-8" />
				<meta name="viewport" content="width=device-width, initial-scale=1" />
				<title>${email.subject}</title>
			</head>
			<body>
				<div lang="${locale.tag}" dir="${locale.dir}" style="${styles.page};text-align:${sides[0]}">
					<p style="${styles.brand}">${brand.name}</p>
					<h1 style="${styles.headline}">${email.headline}</h1>
					${renderSections(email.sections)}
					${button && html`<a href="${button.url}" style="${styles.button}">${button.label}</a>`}
					${smallPrint && html`<div style="${styles.smallPrint}">${renderSections(smallPrint)}</div>`}
				</div>
			</body>
		</html>`.markup;
}
