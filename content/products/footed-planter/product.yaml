category: vases
material: stoneware
added: 2026-04-27
price: 42
variants:
  - sku: PLANTER-SMALL
    options: { size: small }
    stock: 70
  - sku: PLANTER-LARGE
    options: { size: large }
    price: 64
    stock: 75
