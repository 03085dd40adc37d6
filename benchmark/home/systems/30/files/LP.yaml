text: Order lines, as fixed records with packed decimals
kind: records
file: 0/lineitem.dat
length: 123
fields:
  - {name: order_key, format: "9,", type: packed, length: 5}
  - {name: part_key, format: "7,", type: packed, length: 4}
  - {name: supp_key, format: "7,", type: packed, length: 4}
  - {name: line_no, format: "1,", type: packed, length: 1}
  - {name: quantity, format: "5,", type: packed, length: 3}
  - {name: price, format: "9,2", type: packed, length: 6}
  - {name: discount, format: "1,2", type: packed, length: 2}
  - {name: tax, format: "1,2", type: packed, length: 2}
  - {name: return_flag, format: "1"}
  - {name: line_status, format: "1"}
  - {name: ship_date, format: date, type: packed, length: 5, stored: YYYYMMDD}
  - {name: commit_date, format: date, type: packed, length: 5, stored: YYYYMMDD}
  - {name: receipt_date, format: date, type: packed, length: 5, stored: YYYYMMDD}
  - {name: instruction, format: "25"}
  - {name: ship_mode, format: "10"}
  - {name: comment, format: "44"}
