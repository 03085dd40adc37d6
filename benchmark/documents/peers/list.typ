#let rows = csv("../lu/0/sales.csv").slice(1)
#set text(size: 9.5pt)
#set page(paper: "a4", margin: 20mm, numbering: "1 / 1")
#place(top + right, image("../styles/logo.png", height: 12mm))
#text(size: 21pt, weight: "bold")[Sales]
#v(8mm)
#table(
  columns: (42mm, 18mm, 22mm, 1fr, 18mm, 25mm),
  align: (left, right, left, left, right, right),
  inset: 4pt,
  stroke: (x: none, y: 0.4pt + gray),
  table.header[*Name*][*Invoice*][*Date*][*Description*][*Quantity*][*Amount*],
  ..rows.map(row => (row.at(1),) + row.slice(4)).flatten(),
  table.cell(colspan: 5, align: left)[*Grand total*],
  strong(str(rows.map(row => decimal(row.last())).sum())),
)
