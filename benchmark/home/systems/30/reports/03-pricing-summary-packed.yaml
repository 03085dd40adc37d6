name: Pricing summary
file: LP
select: ship_date <= DATE("1998-09-02")
free:
  - {name: net, format: "13,4"}
  - {name: charge, format: "12,6"}
  - {name: mean_quantity, format: "3,2"}
  - {name: count, format: "9,"}
calc:
  after: |
    net = price * (1 - discount)
    charge = net * (1 + tax)
  total: |
    count = #COUNT
    mean_quantity = quantity / #COUNT
sort: [return_flag, line_status]
levels:
  - by: [return_flag, line_status]
columns: [return_flag, line_status, quantity, price, net, charge, mean_quantity, count]
totals: [quantity, price, net, charge]
