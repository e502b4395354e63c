category: tableware
material: stoneware
added: 2026-03-09
price: 22
variants:
  - sku: ESP-CHALK
    options: { glaze: chalk }
    image: 1.svg
    stock: 190
  - sku: ESP-RUST
    options: { glaze: rust }
    image: 2.svg
    stock: 50
