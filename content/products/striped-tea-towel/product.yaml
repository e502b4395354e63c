category: textiles
material: linen
added: 2026-01-19
price: 19
sku: TOWEL
stock: 110
