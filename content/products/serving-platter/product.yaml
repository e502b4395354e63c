category: tableware
material: stoneware
added: 2026-10-05
price: 72
sku: PLATTER
stock: 85
