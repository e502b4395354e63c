// The shop's own reactions to order events, one line each: see docs/recipes/order-event.md.
export {};
