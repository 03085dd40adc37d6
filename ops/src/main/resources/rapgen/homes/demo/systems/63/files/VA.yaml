text: Articles
kind: csv
file: 9/articles.csv
fields:
  - {name: article_no, format: "4", title: Article}
  - {name: description, format: "26"}
  - {name: sale_price, format: "4,2", help: In euros}
  - {name: cost_price, format: ",5,2", help: In the supplier's currency}
  - {name: last_purchase, format: date}
  - {name: supplier_no, format: "3", title: Supplier}
  - {name: group_no, format: "2,", title: Group}
  - {name: stock, format: "-,5,"}
  - {name: minimum, format: ",4,", help: Order more when the stock is below this}
indexes:
  1: {key: "1,S", name: Article no}
  2: {key: "6,1,S", name: Supplier no}
connections:
  GR: group_no
  LE: supplier_no
