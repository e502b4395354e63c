category: textiles
material: linen
added: 2026-09-21
price: 58
variants:
  - sku: CUSHION-OCHRE
    options: { color: ochre }
    image: 1.svg
    stock: 100
  - sku: CUSHION-SAGE
    options: { color: sage }
    image: 2.svg
    stock: 70
  - sku: CUSHION-INK
    options: { color: ink }
    image: 3.svg
    stock: 190
