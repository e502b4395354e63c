category: vases
material: stoneware
added: 2026-04-06
price: 24
variants:
  - sku: BUD-RUST
    options: { glaze: rust }
    image: 1.svg
    stock: 195
  - sku: BUD-SAGE
    options: { glaze: sage }
    image: 2.svg
    stock: 90
