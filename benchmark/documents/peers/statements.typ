#let rows = csv("../lu/0/sales.csv").slice(1)
#set text(size: 9.5pt)
#set page(
  paper: "a4",
  margin: (left: 25mm, right: 20mm, top: 16mm, bottom: 25mm),
  footer: text(size: 7.5pt)[Nordkap Cycle Parts #h(1fr) IBAN DK00 1234 5678 9012 34],
)
#let statement(lines) = {
  let first = lines.first()
  pagebreak(weak: true)
  place(top + right, image("../styles/logo.png", height: 12mm))
  v(42mm)
  text(size: 7pt)[Nordkap Cycle Parts, Kompasvej 7, 9990 Skagen]
  par[#first.at(1) \ #first.at(2) \ #first.at(3)]
  v(18mm)
  par[#text(size: 21pt, weight: "bold")[Statement of account] \ Customer #first.at(0)]
  table(
    columns: (20mm, 25mm, 1fr, 20mm, 25mm),
    align: (right, left, left, right, right),
    stroke: (x: none, y: 0.4pt + gray),
    table.header[*Invoice*][*Date*][*Description*][*Quantity*][*Amount*],
    ..lines.map(line => line.slice(4)).flatten(),
    table.cell(colspan: 4, align: left)[*Amount due*],
    strong(str(lines.map(line => decimal(line.last())).sum())),
  )
}
#let start = 0
#for at in range(1, rows.len() + 1) {
  if at == rows.len() or rows.at(at).first() != rows.at(start).first() {
    statement(rows.slice(start, at))
    start = at
  }
}
