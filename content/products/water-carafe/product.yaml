category: glass
material: glass
added: 2026-05-25
price: 52
prices: { EUR: 48, JPY: 7900 }
sku: CARAFE
stock: 170
