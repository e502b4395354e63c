category: vases
material: stoneware
added: 2026-06-22
price: 68
salePrice: 54
sku: FLUTED
stock: 90
