name: Lines by supplier
file: LP
select: ship_date <= DATE("1998-09-02")
free:
  - {name: net, format: "9,2"}
calc:
  after: |
    net = price * (1 - discount)
sort: [supp_key, ship_date]
levels:
  - by: supp_key
columns: [supp_key, ship_date, order_key, ship_mode, quantity, net]
totals: [net]
