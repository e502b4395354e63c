<script lang="ts">
	import { enhance } from '$app/forms';
	import { m } from '#messages';
	import { href } from '#lib/i18n/href.ts';
	import Picture from '#lib/ui/Picture.svelte';
	import Field from '../../ui/Field.svelte';
	import Heading from '../../ui/Heading.svelte';
	import Notice from '../../ui/Notice.svelte';
	import { Saving } from '../../ui/saving.svelte.ts';
	import type { PageProps } from './$types';
	import { setForm } from './draft.ts';
	import ProductCheckbox from './ProductCheckbox.svelte';
	import ProductField from './ProductField.svelte';
	import Prices from './Prices.svelte';
	import Variants from './Variants.svelte';

	let { data, form }: PageProps = $props();

	const { product, source, languages, pictures, locked } = $derived(data);
	const draft = $derived.by(() => {
		const given = form?.draft ?? data.draft;
		const values = $state({ ...given.values });
		return { ...given, values };
	});
	const sourceLanguage = $derived({ lang: source.tag, dir: source.dir });
	const taxClasses = [
		{ value: '', name: m.admin_product_tax_standard() },
		{ value: 'reduced', name: m.admin_product_tax_reduced() },
		{ value: 'none', name: m.admin_product_tax_none() }
	];
	const saving = new Saving();
	setForm(() => ({ draft, isLocked: !!locked }));

	// `autofocus` does not take the focus from the button that has just been pressed.
	$effect(() => {
		const field = draft.focus ? document.getElementsByName(draft.focus)[0] : undefined;
		field?.focus();
		field?.scrollIntoView({ block: 'center' });
	});
</script>

<Heading
	title={product?.title ?? m.admin_product_new()}
	back={{ href: href('/admin/products'), name: m.admin_products() }}
>
	{#if product}<a class="chip" href={product.livePage} target="_blank">
			{m.admin_text_live()}
		</a>{/if}
</Heading>

{#if locked}
	<Notice>{locked}</Notice>
{:else if !form && data.saved === 'files'}
	<Notice tone="error">{m.admin_product_count_moved()}</Notice>
{:else if !form && data.saved}
	<Notice tone="done">{m.admin_text_saved()}</Notice>
{/if}

<form method="POST" enctype="multipart/form-data" use:enhance={saving.submit}>
	<!-- Enter presses a form's first button, which must not be one that adds a variant. -->
	<button class="sr-only" tabindex="-1" aria-hidden="true" disabled={!!locked}>↵</button>
	<input type="hidden" name="version" value={draft.version} />
	<input type="hidden" name="shown" value={JSON.stringify(draft.initial)} />
	<div class="grid items-start gap-6 pb-6 lg:grid-cols-[2fr_1fr]">
		<div class="grid min-w-0 gap-6">
			{#key draft}
				<section class="panel grid min-w-0 gap-4">
					<h2 class="text-2xl">{m.admin_product_words({ language: source.name })}</h2>

					<ProductField label={m.admin_field_title()} name="title" {...sourceLanguage} />
					<ProductField
						label={m.admin_field_summary()}
						name="summary"
						rows={2}
						{...sourceLanguage}
					/>
					<ProductField label={m.admin_field_body()} name="body" rows={8} {...sourceLanguage} />
					<div class="grid gap-4 sm:grid-cols-2">
						<ProductField label={m.admin_field_image_alt()} name="imageAlt" {...sourceLanguage} />
						<ProductField label={m.admin_field_keywords()} name="keywords" {...sourceLanguage} />
					</div>
					{#if product}
						{@const query = { text: `content:products/${product.id}` }}
						<p class="flex flex-wrap items-center gap-x-3 text-sm">
							<span class="w-full text-muted">{m.admin_product_translate()}</span>
							{#each languages as { tag, name } (tag)}
								<a
									class="link py-1"
									href={href('/admin/translations/[tag]/edit', { params: { tag }, query })}
								>
									{name}
								</a>
							{/each}
						</p>
					{/if}
				</section>
				<section class="panel grid min-w-0 gap-4">
					<h2 class="text-2xl">{m.admin_product_variants()}</h2>

					<Variants pictures={pictures.map(({ name }) => name)} />
				</section>
			{/key}
			<section class="panel grid min-w-0 gap-4">
				<h2 class="text-2xl">{m.admin_product_pictures()}</h2>

				{#key draft}
					{#if pictures.length > 0}
						<div class="grid grid-cols-2 gap-4 sm:grid-cols-4">
							{#each pictures as { name, group, picture } (name)}
								<fieldset class="min-w-0">
									<legend class="mb-1 text-xs wrap-anywhere text-muted">
										<bdi dir="ltr">{name}</bdi>
									</legend>
									<Picture {picture} sizes="12rem" class="mb-1 aspect-4/5" />
									<ProductCheckbox
										label={m.admin_product_cover()}
										name="cover"
										value={name}
										type="radio"
									/>
									<ProductCheckbox label={m.admin_product_remove()} name="{group}remove" />
								</fieldset>
							{/each}
						</div>
					{/if}
				{/key}
				<!-- Chosen files stay after a failed save, and are cleared by a successful one. -->
				{#key data}
					{#if !locked}
						<Field
							label={m.admin_product_upload()}
							hint={m.admin_product_upload_hint(data.limits)}
							error={draft.errors.pictures}
							autofocus={draft.focus === 'pictures'}
							name="pictures"
							type="file"
							accept=".jpg,.jpeg,.png,.webp,.avif,.gif,.svg"
							multiple
						/>
					{/if}
				{/key}
			</section>
		</div>
		<div class="grid min-w-0 gap-6">
			{#key draft}
				<section class="panel grid min-w-0 gap-4">
					<h2 class="text-2xl">{m.admin_product_selling()}</h2>

					<div>
						<ProductCheckbox label={m.admin_product_off_sale()} name="available" value="false" />
						<p class="mb-1 text-sm text-muted">{m.admin_product_off_sale_hint()}</p>
						<ProductCheckbox label={m.admin_product_featured()} name="featured" />
					</div>
					{#if data.categories.length > 0}
						<ProductField
							label={m.admin_product_category()}
							name="category"
							choices={[{ value: '', name: m.admin_product_nothing() }, ...data.categories]}
						/>
					{/if}
					<ProductField label={m.admin_product_new_category()} name="newCategory" dir="auto" />
					<ProductField label={m.admin_product_tax_class()} name="taxClass" choices={taxClasses} />
				</section>
				<section class="panel grid min-w-0 gap-4">
					<h2 class="text-2xl">{m.admin_product_price()}</h2>
					<Prices />
				</section>
			{/key}
		</div>
	</div>
	{#if !locked}
		<div class="save-bar sticky bottom-0 border-t border-line bg-paper py-3">
			{#if saving.error || form?.problem}
				<Notice tone="error">
					{saving.error ?? form?.problem}
					{#if form?.detail}<samp class="detail" lang="en" dir="ltr">{form.detail}</samp>{/if}
				</Notice>
			{/if}
			{#if form?.hadFiles && !saving.hasSent}<Notice>{m.admin_product_choose_again()}</Notice>{/if}
			<div class="flex justify-end">
				<button class="button min-w-32">{m.admin_text_save()}</button>
			</div>
		</div>
	{/if}
</form>
