import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function findings(code) {
	const filePath = code.startsWith('<') ? 'src/routes/+page.svelte' : 'src/routes/+page.server.ts';
	const [{ messages }] = await eslint.lintText(code, { filePath });
	expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
	return messages.filter(({ ruleId }) => ruleId === 'meridian/use-href');
}

const script = (code) => `<script lang="ts">${code}</script>`;

test.each([
	'<a href="/products">x</a>',
	'<a href="products">x</a>',
	'<a href="../about">x</a>',
	'<a href="/products/{slug}">x</a>',
	'<a href="{base}/products">x</a>',
	'<a href={"/products"}>x</a>',
	'<a href={`/products/${slug}`}>x</a>',
	'<a href={"/products/" + slug}>x</a>',
	'<a href={href("/products") + "/" + slug}>x</a>',
	'<a href={open ? card.href : "/cart"}>x</a>',
	'<a href={card.href ?? "/"}>x</a>',
	'<a href={resolve("/cart")}>x</a>',
	'<a {...{ href: "/cart" }}>x</a>',
	'<Button href="/cart" />',
	'<form action="/cart"></form>',
	'<form action="?/add"></form>',
	'<button formaction="/cart?/remove">x</button>',
	`${script('const cart = "/cart";')}<a href={cart}>x</a>`,
	`${script('const href = "/cart";')}<a {href}>x</a>`,
	`${script('const to = $derived("/products/" + slug);')}<a href={to}>x</a>`,
	`${script('const links = { cart: "/cart" } as const;')}<a href={links.cart}>x</a>`,
	'<p>{#if open}{@const to = "/cart"}<a href={to}>x</a>{/if}</p>',
	'<button onclick={() => goto("/cart")}>x</button>',
	'import { goto as go } from "$app/navigation"; go("/cart");',
	'redirect(303, "/cart");',
	'redirect(303, `/orders/${token}`);',
	'redirect(303, new URL("/cart", url));',
	'const root = "/orders"; const to = root + "/" + token; redirect(303, to);',
	'let to = href("/"); if (empty) to = "/cart"; redirect(303, to);',
	'let to = "/cart"; to = to + "?open"; goto(to);',
	'window.location.href = "/cart";',
	'location.assign("/cart");',
	'new Response(null, { headers: { Location: "/cart" } });',
	'export const card = { href: `/products/${slug}` };'
])('a hand-written URL fails the lint: %s', async (code) => {
	expect(await findings(code)).toHaveLength(1);
});

test.each([
	'<a href={href("/products/[slug]", { params: { slug } })}>x</a>',
	'<a href={card.href}>x</a>',
	'<a href="{card.href}#reviews">x</a>',
	'<a href="#main">x</a>',
	'<a href="mailto:{email}">x</a>',
	'<a href="https://example.org/{path}">x</a>',
	'<a href="//example.org">x</a>',
	'<link rel="icon" href={asset("/favicon.svg")} />',
	'<form action={href("/cart", { query: "?/add" })}></form>',
	`${script('const docs = "https://example.org";')}<a href="{docs}/start">x</a>`,
	`${script('const { href } = $props();')}<a {href}>x</a>`,
	'redirect(303, href("/cart") + url.search);',
	'redirect(303, session.url);',
	'export const change = { action: "add" };'
])('a computed, external or same-page URL passes: %s', async (code) => {
	expect(await findings(code)).toEqual([]);
});

test.each([
	'<!-- eslint-disable-next-line meridian/use-href -- another app -->\n<a href="/forum">x</a>',
	'// eslint-disable-next-line meridian/use-href -- another app\nredirect(303, "/forum");'
])('a comment opts one line out: %s', async (code) => {
	expect(await findings(code)).toEqual([]);
});
