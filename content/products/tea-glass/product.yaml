category: glass
material: glass
added: 2026-09-07
price: 16
sku: TEAGLASS
stock: 95
