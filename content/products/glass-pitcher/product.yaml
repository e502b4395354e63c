category: glass
material: glass
added: 2026-06-15
price: 48
salePrice: 38
sku: PITCHER
stock: 135
