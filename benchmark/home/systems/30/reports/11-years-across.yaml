name: Ship modes by year
file: LI
free:
  - {name: net, format: "13,2"}
  - {name: year, format: "4,"}
calc:
  after: |
    net = price * (1 - discount)
    year = YEAR(ship_date)
sort: [ship_mode]
levels:
  - by: ship_mode
columns: [ship_mode, net]
totals: [net]
across: {by: year, of: net}
