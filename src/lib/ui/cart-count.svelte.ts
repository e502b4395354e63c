/** The units in the cart. The browser reads them from the cookie, so no cached page holds them. */
export const cart = $state({ count: 0 });

export function recountCart(): void {
	const [, lines = ''] = /(?:^|; )cart=([^;]*)/.exec(document.cookie) ?? [];
	const quantities = lines.split('&').map((line) => Number(/=(\d\d?)$/.exec(line)?.[1] ?? 0));
	cart.count = quantities.reduce((sum, quantity) => sum + quantity);
}
