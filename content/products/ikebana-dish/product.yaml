category: vases
material: stoneware
added: 2026-02-02
price: 54
sku: IKEBANA
stock: 105
