/** The units in the cart. The browser reads them from the cookie, so no cached page holds them. */
export const cart = $state({ count: 0 });

export function recountCart(): void {
	const lines = new URLSearchParams(/(?:^|; )cart=([^;]*)/.exec(document.cookie)?.[1]);
	cart.count = [...lines.values()].reduce((sum, quantity) => sum + (parseInt(quantity) || 0), 0);
}
