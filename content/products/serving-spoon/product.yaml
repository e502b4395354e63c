category: tableware
material: stoneware
added: 2026-06-01
price: 18
sku: SPOON
stock: 185
