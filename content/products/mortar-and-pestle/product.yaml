category: kitchen
material: stoneware
added: 2026-01-26
price: 48
sku: MORTAR
stock: 110
