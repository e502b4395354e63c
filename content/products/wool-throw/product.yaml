category: textiles
material: wool
added: 2026-11-04
featured: true
price: 135
variants:
  - sku: THROW-RUST
    options: { color: rust }
    image: 1.svg
    stock: 160
  - sku: THROW-CHARCOAL
    options: { color: charcoal }
    image: 2.svg
    stock: 155
