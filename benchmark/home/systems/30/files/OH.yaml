text: Orders
kind: csv
file: 0/orders.tbl
separator: "|"
header: false
fields:
  - {name: order_key, format: "9,"}
  - {name: cust_key, format: "7,"}
  - {name: status, format: "1"}
  - {name: total, format: "9,2"}
  - {name: order_date, format: date}
  - {name: priority, format: "15"}
  - {name: clerk, format: "15"}
  - {name: ship_priority, format: "1,"}
  - {name: comment, format: "79"}
  - {name: after_last_bar, format: "1"}
indexes:
  1: order_key
