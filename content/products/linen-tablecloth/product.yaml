category: textiles
material: linen
added: 2026-05-11
price: 95
variants:
  - sku: CLOTH-SMALL
    options: { size: small }
    stock: 85
  - sku: CLOTH-LARGE
    options: { size: large }
    price: 130
    stock: 130
