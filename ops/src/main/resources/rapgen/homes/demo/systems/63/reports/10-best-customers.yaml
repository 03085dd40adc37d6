name: Best customers by month
file: SA
free:
  - {name: net, format: "-,6,2", title: Net amount}
  - {name: month, format: "7"}
calc:
  after: |
    READ(CU)
    net = quantity * unit_price * (100 - CU.discount) / 100
    month = TEXT(date, "YYYY-MM")
sort: [CU.name]
levels:
  - {by: CU.name, order: net DESC, top: 5, rest: All others}
level: 1
columns: ["#RANK", CU.name, net]
totals: [net]
across: {by: month, of: net}
charts:
  - {kind: bar, of: net, title: "Net sales in EUR, by customer and month"}
