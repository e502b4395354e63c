category: tableware
material: stoneware
added: 2026-04-20
price: 42
sku: BUTTER
stock: 80
