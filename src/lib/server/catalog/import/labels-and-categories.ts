import { join } from 'node:path';
import type { ChangeSet } from '#lib/server/platform/files/change-set.ts';
import type { Content } from '../content/model.ts';
import { maxFileBytes } from '../content/read-files.ts';
import { editText, readTextOrEmpty, editYaml } from '../editing/edit-file.ts';
import { reserveSlug, slugify } from './slugs.ts';

/**
 * Looks up option labels and categories by their name in one language, and adds the missing ones to
 * a change set. The importers and the product form both use it.
 */
export class LabelsAndCategories {
	readonly #keys: Map<string, string>;
	readonly #newLabels = new Map<string, string>();
	readonly #categories = new Map<string, string>();
	readonly #categorySlugs = new Map<string, number>();

	constructor(
		private readonly changes: ChangeSet,
		content: Content,
		private readonly target: { root: string; language: string }
	) {
		const labels = Object.entries(content.labels[target.language] ?? {});
		this.#keys = new Map(labels.map(([key, label]) => [label.toLowerCase(), key]));
		for (const { id, texts } of content.categories) {
			this.#categories.set(id, id).set(slugify(texts[target.language]?.title ?? id), id);
			for (const slug of [id, ...Object.values(texts).map((text) => text.slug ?? id)])
				this.#categorySlugs.set(slug.toLowerCase(), 1);
		}
	}

	/** Returns the label key for an option's name or value, and creates a key if the label is new. */
	readonly keyOf = (label: string): string => {
		const known = this.#keys.get(label.toLowerCase());
		if (known) return known;
		const key = label.toLowerCase().replaceAll(' ', '-');
		this.#keys.set(label.toLowerCase(), key);
		this.#newLabels.set(key, label);
		return key;
	};

	/** Returns the ID of the category with this name, and creates the category if it is new. */
	readonly categoryOf = (name: string): string => {
		const known = this.#categories.get(slugify(name));
		if (known) return known;
		const { root, language } = this.target;
		const id = reserveSlug(slugify(name), this.#categorySlugs);
		const title = name.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) =>
			letter.toLocaleUpperCase(language)
		);
		this.changes.write(
			join(root, 'categories', id, `${language}.md`),
			editText('', { title }) ?? ''
		);
		this.#categories.set(slugify(name), id);
		return id;
	};

	/** Writes the labels that `keyOf` created. Existing labels are never overwritten. */
	addLabels(): void {
		const file = join(this.target.root, 'labels', `${this.target.language}.yaml`);
		const added = Object.fromEntries(this.#newLabels);
		const text = editYaml(readTextOrEmpty(file, this.target.language), (labels) => ({
			...added,
			...labels
		}));
		if (text && Buffer.byteLength(text) > maxFileBytes.labels)
			throw new Error(`The names of options would make ${file} too large.`);
		if (text) this.changes.write(file, text);
	}
}
