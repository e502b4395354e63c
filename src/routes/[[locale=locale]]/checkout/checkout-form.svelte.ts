// The state of the checkout form in the browser. Only the server adds up: whenever a value that
// bears on the total changes, the form is posted with `intent=review` to get a new quote.
import type { SubmitFunction } from '@sveltejs/kit';
import { onMount, untrack } from 'svelte';
import { beforeNavigate, invalidateAll } from '$app/navigation';
import type { FormValues } from '#lib/server/platform/guards/forms.ts';
import type { FieldErrors } from '#lib/server/selling/checkout/form.ts';
import type { CheckoutResponse } from '#lib/server/selling/checkout/submit.ts';
import type { QuoteView } from '#lib/server/selling/checkout/view.ts';
import { m } from '#messages';
import type { PageData } from './$types';
import { changeCountry } from './change-country.ts';
import { deleteOthersForm, loadSavedForm, saveForm, type SavedForm } from './saved-form.ts';

const debounceMs = 120;

/** These fields belong to one view of the page, and are not the shopper's to keep. */
const unsavedFields = ['attempt', 'quote', 'intent', 'country', 'shown-country'];

interface Page {
	data: PageData;
	/** The response to a form that was posted before the script had loaded. */
	posted: CheckoutResponse | null;
}

/** What the server filled in, and for whom. Whatever differs from it was typed by the shopper. */
type StartingPoint = SavedForm;

function startingPoint({ checkout: { values }, customerEmail }: PageData): StartingPoint {
	return { values, country: values.country ?? '', customerEmail };
}

export class CheckoutForm {
	values: FormValues = $state({});
	notice: string | undefined;
	errors: FieldErrors;
	quote: QuoteView;
	/** A new quote is on its way. */
	reviewing = $state(false);
	/** The order is on its way. */
	submitting = $state(false);
	/**
	 * The browser keeps the fields' values in its history, and Back would show them after signing
	 * out. It skips fields with `autocomplete="off"`, so they get that as the shopper leaves.
	 */
	leaving = $state(false);

	/** The discount code that the quote is for. One that is still being typed uses up no guesses. */
	#appliedCode = $state('');
	#start: StartingPoint;
	#review?: AbortController;

	/** `requestReview` submits the form with its review button, which leads to `submitReview`. */
	constructor(page: () => Page, requestReview: () => void) {
		// These three are overwritten by each response, and start anew when the page is loaded anew.
		const loaded = $derived({
			...page().posted,
			quote: page().posted?.quote ?? page().data.checkout.quote
		});
		this.notice = $derived(loaded.notice);
		this.quote = $derived(loaded.quote);
		this.errors = $derived({ ...loaded.quote.errors, ...loaded.errors });

		const first = page();
		this.#start = startingPoint(first.data);
		this.values = { ...(first.posted?.values ?? this.#start.values) };
		this.#appliedCode = this.values.discount ?? '';

		beforeNavigate(({ from, to, willUnload }) => {
			this.leaving = willUnload || from?.route.id !== to?.route.id;
		});
		onMount(() => {
			if (!first.posted) this.#restore();
			this.#applyStartingCode();
		});
		$effect(() => {
			const start = startingPoint(page().data);
			untrack(() => this.#follow(start));
		});
		$effect(() => saveForm({ ...this.#start, values: this.#typed() }));
		$effect(() => {
			const changed = Object.entries(this.quote.inputs).filter(
				([name, value]) => this.#quoteInput(name) !== value
			);
			this.reviewing = changed.length > 0;
			if (changed.length === 0 || this.submitting) return;
			const timer = setTimeout(requestReview, debounceMs);
			return () => {
				clearTimeout(timer);
				this.#review?.abort();
			};
		});
	}

	applyCode(): void {
		this.clearError('discount');
		this.#appliedCode = this.values.discount ?? '';
	}

	clearError(name: string): void {
		if (this.errors[name]) this.errors = { ...this.errors, [name]: '' };
	}

	submitReview: SubmitFunction = ({ formData, controller }) => {
		this.#review = controller;
		formData.set('country', this.#start.country);
		for (const name in this.quote.inputs) formData.set(name, this.#quoteInput(name));

		return async ({ result }) => {
			if (controller.signal.aborted) return;
			this.reviewing = false;
			// Without a response the old total stays, and the server refuses to order at it.
			if (result.type !== 'success') return;
			const { quote } = result.data as CheckoutResponse;
			// The cart was emptied in another tab.
			if (!quote) return invalidateAll();

			// A notice that names the old total must not stand beside the new one.
			const isNewTotal = quote.fingerprint !== this.quote.fingerprint;
			if (isNewTotal && this.notice !== m.checkout_invalid()) this.notice = undefined;
			this.errors = { ...this.errors, ...quote.errors };
			this.#showQuote(quote, formData);
		};
	};

	/** Returns the function that shows the response, if no order comes of it. */
	prepareOrder(formData: FormData): (response: CheckoutResponse) => void {
		// The shopper has seen that the code does not apply, so the order is for the total without it.
		const codeError = this.errors.discount;
		if (codeError) formData.delete('discount');
		else this.applyCode();

		return ({ notice, errors, values, quote }) => {
			if (values.country !== this.#start.country) return;
			this.notice = notice;
			this.errors = { ...errors, ...(codeError && { discount: codeError }) };
			this.values.attempt = values.attempt;
			if (quote) this.#showQuote(quote, formData);
			if (this.errors.discount) this.#appliedCode = '';
		};
	}

	#quoteInput(name: string): string {
		return name === 'discount' ? this.#appliedCode : (this.values[name] ?? '');
	}

	#showQuote(quote: QuoteView, sent: FormData): void {
		// The inputs as they were sent: if the server respelled one, the reviews would never end.
		const inputs = Object.keys(quote.inputs).map((name) => [name, sent.get(name) ?? '']);
		this.quote = { ...quote, inputs: Object.fromEntries(inputs) };
		if (quote.errors.discount) this.#dropCode();
	}

	/** A rejected code is not sent with further reviews, where each would count as a wrong guess. */
	#dropCode(): void {
		// The error is about an earlier code if the shopper has typed on in the meantime.
		if (this.values.discount !== this.quote.inputs.discount) this.clearError('discount');
		this.#appliedCode = '';
		this.quote = { ...this.quote, inputs: { ...this.quote.inputs, discount: '' } };
	}

	#typed(): FormValues {
		const isTyped = ([name, value]: [string, string?]): boolean =>
			!unsavedFields.includes(name) && (value ?? '') !== (this.#start.values[name] ?? '');
		return Object.fromEntries(Object.entries(this.values).filter(isTyped));
	}

	#restore(): void {
		const { customerEmail, country } = this.#start;
		if (customerEmail !== undefined) deleteOthersForm(customerEmail);
		const saved = loadSavedForm();
		this.#start.customerEmail ??= saved?.customerEmail;
		// What was typed before the script had loaded is newer than what was saved.
		const restored = saved && changeCountry(saved.values, saved.country, country);
		Object.assign(this.values, { ...restored, ...this.#typed() });
	}

	/** The URL decides the country and the cookie decides the customer, however they came to change. */
	#follow(next: StartingPoint): void {
		const previous = this.#start;
		const customerEmail = next.customerEmail ?? previous.customerEmail;
		const isSameCustomer = customerEmail === (previous.customerEmail ?? customerEmail);
		previous.customerEmail = customerEmail;
		if (isSameCustomer && next.country === previous.country) return;

		const typed = isSameCustomer ? this.#typed() : {};
		this.#start = { ...next, customerEmail };
		this.values = { ...next.values, ...changeCountry(typed, previous.country, next.country) };
		// A code that was rejected in one country may apply in the next.
		this.#applyStartingCode();
	}

	/** The page may have been loaded with a code that the server has already rejected. */
	#applyStartingCode(): void {
		if (this.errors.discount) this.#dropCode();
		if (!this.errors.discount) this.applyCode();
	}
}
