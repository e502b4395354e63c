category: glass
material: glass
added: 2026-01-12
price: 62
sku: CLOCHE
stock: 175
