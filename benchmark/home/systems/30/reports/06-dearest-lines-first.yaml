name: Dearest lines first
file: LI
select: ship_date <= DATE("1998-09-02")
free:
  - {name: net, format: "9,2"}
calc:
  after: |
    net = price * (1 - discount)
sort: [ship_mode, price DESC]
levels:
  - by: ship_mode
columns: [ship_mode, price, order_key, ship_date, net]
totals: [net]
