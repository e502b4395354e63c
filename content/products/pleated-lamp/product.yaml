category: lighting
material: stoneware
added: 2026-10-26
featured: true
price: 210
variants:
  - sku: PLEATED-SAGE
    options: { glaze: sage }
    image: 1.svg
    stock: 80
  - sku: PLEATED-RUST
    options: { glaze: rust }
    image: 2.svg
    stock: 135
