text: Order lines, as the generator writes them
kind: csv
file: 0/lineitem.tbl
separator: "|"
header: false
fields:
  - {name: order_key, format: "9,"}
  - {name: part_key, format: "7,"}
  - {name: supp_key, format: "7,"}
  - {name: line_no, format: "1,"}
  - {name: quantity, format: "5,"}
  - {name: price, format: "9,2"}
  - {name: discount, format: "1,2"}
  - {name: tax, format: "1,2"}
  - {name: return_flag, format: "1"}
  - {name: line_status, format: "1"}
  - {name: ship_date, format: date}
  - {name: commit_date, format: date}
  - {name: receipt_date, format: date}
  - {name: instruction, format: "25"}
  - {name: ship_mode, format: "10"}
  - {name: comment, format: "44"}
  - {name: after_last_bar, format: "1"}
connections:
  OH: order_key
