category: kitchen
material: stoneware
added: 2026-10-19
featured: true
price: 78
prices: { EUR: 72, JPY: 11800 }
sku: TEAPOT
stock: 100
