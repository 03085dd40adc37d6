name: Margins and shares by group
file: VA
free:
  - {name: sales, format: "-,7,2"}
  - {name: margin, format: "-,7,2"}
  - {name: margin_pct, format: "-3,1", title: Margin %}
  - {name: share, format: "-3,1", title: Share %}
  - {name: so_far, format: "-3,1", title: Running %}
calc:
  normal: |
    READ(GR)
    READ(LE)
    READ(KU)
    READ(ST), article_no
    sales = ST.turnover
    margin = sales - ST.sold * cost_price * KU.rate / 100
  line: |
    margin_pct = margin * 100 / sales
    share = sales * 100 / TOTAL(sales, 1)
    so_far = RUNNING(sales, 1) * 100 / TOTAL(sales, 1)
  total: |
    margin_pct = margin * 100 / sales
    share = sales * 100 / TOTAL(sales)
select: sales > 0
sort: [GR.name, sales DESC]
levels:
  - by: GR.name
columns: [description, sales, margin, margin_pct, share, so_far]
totals: [sales, margin]
footing: "A line's share is of its group; a group's share is of all sales."
