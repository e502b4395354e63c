import { m } from '#messages';

/** What the back office calls each text field of a content entry. */
export const textFieldLabels: Record<string, () => string> = {
	title: m.admin_field_title,
	summary: m.admin_field_summary,
	body: m.admin_field_body,
	imageAlt: m.admin_field_image_alt,
	keywords: m.admin_field_keywords,
	slug: m.admin_field_slug,
	seoTitle: m.admin_field_seo_title,
	seoDescription: m.admin_field_seo_description
};
