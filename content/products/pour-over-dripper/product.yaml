category: kitchen
material: porcelain
added: 2026-08-24
price: 56
sku: DRIPPER
stock: 175
