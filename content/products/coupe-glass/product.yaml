category: glass
material: glass
added: 2026-11-23
price: 26
sku: COUPE
stock: 45
