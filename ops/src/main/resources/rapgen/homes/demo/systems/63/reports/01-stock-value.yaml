name: Stock value by group
file: VA
free:
  - {name: value, format: "-,7,2", title: Value in EUR}
calc:
  normal: |
    READ(GR)
    READ(LE)
    READ(KU)
    value = stock * cost_price * KU.rate / 100
sort: [GR.name, article_no]
levels:
  - by: GR.name
    heading: "{GR.name}"
columns: [article_no, description, stock, cost_price, LE.currency, value]
totals: [value]
