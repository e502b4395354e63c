category: lighting
material: brass
added: 2026-02-23
price: 155
salePrice: 124
sku: GLOBE
stock: 80
