// The shop's own checkout fields, one line each: see docs/recipes/checkout-field.md.
export {};
