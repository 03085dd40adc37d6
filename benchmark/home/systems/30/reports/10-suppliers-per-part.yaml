name: Suppliers per part
file: LI
sort: [part_key]
levels:
  - by: part_key
columns: [part_key, supp_key]
totals:
  - {field: supp_key, as: distinct}
