name: Articles to reorder
file: VA
free:
  - {name: order, format: ",5,"}
  - {name: amount, format: ",8,2"}
  - {name: due, format: date, title: Expected}
  - {name: remark, format: "26", title: ""}
  - {name: articles, format: "4,"}
  - {name: short, format: "4,"}
  - {name: percent, format: "3,"}
calc:
  normal: |
    articles = articles + 1
  after: |
    READ(LE)
    short = short + 1
    REM Fill up to twice the minimum, in whole tens.
    order = ROUND(2 * minimum - stock, -1)
    amount = order * cost_price
    due = #PD + LE.lead_days
    remark = ""
    IF stock * 2 < minimum THEN remark = "Urgent: below half"
  last: |
    percent = short * 100 / articles
select: stock < minimum
sort: [supplier_no, article_no]
levels:
  - by: supplier_no
    heading: "Supplier {supplier_no}: {LE.name}, {LE.city}. Amounts in {LE.currency}."
columns: [article_no, description, stock, minimum, order, amount, due, {field: remark, line: 2, at: 9}]
highlight:
  - {when: stock * 2 < minimum, as: bad, fields: [stock]}
closing: "{short} of {articles} articles ({percent} %) are below their minimum."
