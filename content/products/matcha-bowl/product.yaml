category: kitchen
material: stoneware
added: 2026-09-28
price: 58
sku: MATCHA
stock: 0
