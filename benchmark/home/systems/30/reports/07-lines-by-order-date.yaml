name: Lines by order date
file: LI
select: ship_date <= DATE("1998-09-02")
free:
  - {name: net, format: "9,2"}
calc:
  after: |
    READ(OH)
    net = price * (1 - discount)
sort: [OH.order_date, OH.cust_key]
levels:
  - by: OH.order_date
columns: [OH.order_date, OH.cust_key, order_key, OH.priority, quantity, net]
totals: [net]
