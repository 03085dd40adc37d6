name: Stock count differences
file: ST
free:
  - {name: difference, format: "-,4,"}
  - {name: worth, format: "-,6,2", title: At list price}
calc:
  normal: |
    READ(VA)
    difference = counted - VA.stock
    worth = difference * list_price
select: difference <> 0
sort: [shelf]
columns: [shelf, article_no, VA.description, counted_on, VA.stock, counted, difference, worth]
totals: [worth]
