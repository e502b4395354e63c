category: textiles
material: wool
added: 2026-07-06
price: 290
sku: RUG
stock: 80
