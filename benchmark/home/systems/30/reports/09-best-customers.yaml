name: The ten best customers
file: LI
free:
  - {name: net, format: "11,2"}
calc:
  after: |
    READ(OH)
    net = price * (1 - discount)
sort: [OH.cust_key]
levels:
  - {by: OH.cust_key, order: net DESC, top: 10}
columns: [OH.cust_key, net]
totals: [net]
