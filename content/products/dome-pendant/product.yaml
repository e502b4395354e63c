category: lighting
material: terracotta
added: 2026-07-27
price: 140
variants:
  - sku: PENDANT-SMALL
    options: { size: small }
    stock: 140
  - sku: PENDANT-LARGE
    options: { size: large }
    price: 195
    stock: 115
