category: lighting
material: glass
added: 2026-11-16
featured: true
price: 180
salePrice: 144
prices: { EUR: 168, JPY: 27500 }
salePrices: { EUR: 134, JPY: 22000 }
sku: MUSHROOM
stock: 170
