category: kitchen
material: stoneware
added: 2026-05-18
price: 32
sku: SALT
stock: 190
