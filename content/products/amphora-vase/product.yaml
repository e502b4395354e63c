category: vases
material: terracotta
added: 2026-08-10
featured: true
price: 96
sku: AMPHORA
stock: 150
