name: Best customers by month
file: SA
free:
  - {name: net, format: "-,6,2", title: Net amount}
  - {name: month, format: "2,"}
calc:
  after: |
    READ(CU)
    net = quantity * unit_price * (100 - CU.discount) / 100
    month = MONTH(date)
sort: [CU.name]
levels:
  - {by: CU.name, order: net DESC, top: 5, rest: All others}
columns: ["#RANK", CU.name, net]
totals: [net]
across: {by: month, of: net}
