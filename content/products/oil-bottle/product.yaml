category: kitchen
material: stoneware
added: 2026-07-13
price: 38
sku: OIL
stock: 120
