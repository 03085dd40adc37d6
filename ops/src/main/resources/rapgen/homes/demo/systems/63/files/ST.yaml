text: Stock count
help: Binary records, with the number types of the original.
kind: records
tamos-file: 9/DM.STKAabc
encoding: niros
length: 32
contiguous: true
fields:
  - {name: article_no, format: "4", title: Article}
  - {name: shelf, format: "4", type: digits}
  - {name: counted, format: "-,4,", type: "1%"}
  - {name: counted_on, format: date, type: "2%", stored: DDMMYY}
  - {name: sold, format: "-,6,", type: "2%", title: Sold this year}
  - {name: list_price, format: "6,2", type: "3%"}
  - {name: turnover, format: "-,9,2", type: "4%"}
indexes:
  1: article_no
connections:
  VA: article_no
variants:
  W: {write: [sold, turnover]}
