name: Sales by country and customer
file: SA
start-data:
  - {name: since, format: date, prompt: Invoiced since, default: 2026-07-01}
free:
  - {name: net, format: "-,7,2", title: Net amount}
calc:
  after: |
    READ(CU)
    READ(VA)
    READ(GR)
    net = quantity * unit_price * (100 - CU.discount) / 100
select: date >= since
sort: [CU.country, CU.name, invoice_no]
levels:
  - by: CU.country
    heading: "Country: {CU.country}"
  - by: CU.name
columns:
  - {field: CU.name, repeat: false}
  - {field: invoice_no, repeat: false}
  - date
  - VA.description
  - quantity
  - unit_price
  - net
totals: [net]
charts:
  - {kind: bar, level: 2, of: net, title: "Net sales in EUR, by country"}
group-totals:
  - {by: GR.name, totals: [quantity, net]}
