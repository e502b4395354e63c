category: vases
material: porcelain
added: 2026-11-09
featured: true
price: 165
sku: MOON
stock: 125
