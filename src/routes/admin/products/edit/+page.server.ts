import { error, fail, redirect, type ActionFailure } from '@sveltejs/kit';
import { defaultLanguage, languages } from '#config';
import { m } from '#messages';
import { href } from '#lib/i18n/href.ts';
import { log } from '#lib/runtime/log.ts';
import { entryHref } from '#lib/server/catalog/content/urls.ts';
import { getCatalog } from '#lib/server/catalog/content/index.ts';
import { localizedText } from '#lib/server/catalog/content/localize.ts';
import type { Product } from '#lib/server/catalog/content/model.ts';
import { ContentError } from '#lib/server/catalog/content/problems.ts';
import { ConflictError } from '#lib/server/catalog/editing/save-content.ts';
import { pictureOf } from '#lib/server/catalog/images/picture.ts';
import { describeError } from '#lib/server/platform/describe-error.ts';
import { readFormData } from '../../../forms.server.ts';
import { describeLanguage } from '../../translations/shop.server.ts';
import { getReadOnlyReason } from '../../ui/read-only.server.ts';
import { categoryChoices } from '../products.server.ts';
import type { Actions, PageServerLoad } from './$types';
import { validateDraft } from './validate.server.ts';
import { mergeDrafts, groupPrefix, loadDraft, parseDraft, addBlankGroup } from './draft.server.ts';
import { saveProduct } from './save.server.ts';
import type { ProductDraft } from './draft.ts';
import { formatUploadLimits, readUploads } from './images.server.ts';

interface SaveResult {
	draft: ProductDraft;
	problem?: string;
	detail?: string;
	/** Whether files were chosen. A reloaded page cannot fill in a file field, so it asks for them again. */
	hadFiles: boolean;
}

/** Without an `id`, the form is that of a new product. */
function requestedProduct({ searchParams }: URL): Product | undefined {
	const id = searchParams.get('id');
	return id === null ? undefined : (getCatalog().byId('products', id) ?? error(404));
}

export const load: PageServerLoad = async ({ url, locals: { locale } }) => {
	const [catalog, product] = [getCatalog(), requestedProduct(url)];
	return {
		product: product && {
			id: product.id,
			title: localizedText(product, 'title', locale).text,
			livePage: entryHref('products', product, locale)
		},
		draft: await loadDraft(catalog, product),
		pictures: (product?.images ?? []).map((image) => ({
			name: image.name,
			group: groupPrefix('picture', image.name),
			picture: pictureOf(image, locale)
		})),
		limits: formatUploadLimits(locale),
		categories: categoryChoices(catalog, locale),
		source: describeLanguage(defaultLanguage, locale),
		languages: Object.keys(languages).map((tag) => describeLanguage(tag, locale)),
		locked: getReadOnlyReason(),
		saved: url.searchParams.get('saved')
	};
};

export const actions: Actions = {
	default: async (event): Promise<SaveResult | ActionFailure<SaveResult>> => {
		const form = await readFormData(event);
		const files = form
			.getAll('pictures')
			.filter((file) => file instanceof File)
			.filter(({ name }) => name);
		const [draft, hadFiles] = [parseDraft(form), files.length > 0];
		const refuse = (status: number, result: Partial<SaveResult>): ActionFailure<SaveResult> =>
			fail(status, { draft, hadFiles, problem: m.admin_text_not_saved(), ...result });

		const locked = getReadOnlyReason();
		if (locked) return refuse(403, { problem: locked });
		const { add, ...values } = draft.values;
		if (add === 'variant' || add === 'option')
			return { draft: addBlankGroup({ ...draft, values }, add), hadFiles };

		const { uploads, problem } = await readUploads(files, event.locals.locale);
		const [catalog, existing] = [getCatalog(), requestedProduct(event.url)];
		const errors = {
			...validateDraft(draft, catalog, existing),
			...(problem && { pictures: problem })
		};
		const [focus] = Object.keys(errors);
		if (focus) {
			return refuse(400, { draft: { ...draft, errors, focus }, problem: m.admin_product_faults() });
		}

		let query;
		try {
			const { id, isStockSaved } = await saveProduct(catalog, { existing, draft, uploads });
			query = { id, saved: isStockSaved ? 'all' : 'files' };
		} catch (cause) {
			if (cause instanceof ConflictError) {
				const now = await loadDraft(getCatalog(), requestedProduct(event.url));
				return refuse(409, { draft: mergeDrafts(draft, now), problem: m.admin_product_conflict() });
			}
			const isInvalid = cause instanceof ContentError;
			if (!isInvalid) log().error({ err: cause }, 'A product was not saved');
			return refuse(isInvalid ? 400 : 500, { detail: describeError(cause) });
		}
		redirect(303, href('/admin/products/edit', { query }));
	}
};
