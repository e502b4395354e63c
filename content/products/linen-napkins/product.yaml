category: textiles
material: linen
added: 2026-03-16
price: 44
salePrice: 35
sku: NAPKINS
stock: 65
