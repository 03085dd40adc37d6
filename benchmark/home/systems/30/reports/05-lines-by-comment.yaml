name: Lines by comment
file: LI
select: ship_date <= DATE("1998-09-02")
free:
  - {name: net, format: "9,2"}
calc:
  after: |
    net = price * (1 - discount)
sort: [comment]
columns: [comment, order_key, quantity, net]
totals: [net]
