category: lighting
material: paper
added: 2026-08-31
price: 110
sku: LANTERN
stock: 75
