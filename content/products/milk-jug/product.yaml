category: kitchen
material: stoneware
added: 2026-03-23
price: 26
salePrice: 20
sku: JUG
stock: 195
