category: glass
material: glass
added: 2026-10-12
featured: true
price: 32
variants:
  - sku: TUMBLER-CLEAR
    options: { color: clear }
    image: 1.svg
    stock: 105
  - sku: TUMBLER-AMBER
    options: { color: amber }
    image: 2.svg
    stock: 120
  - sku: TUMBLER-SMOKE
    options: { color: smoke }
    image: 3.svg
    stock: 60
