text: Article groups
kind: csv
file: 9/groups.csv
fields:
  - {name: group_no, format: "2,", title: Group}
  - {name: name, format: "18", title: Article group}
indexes:
  1: group_no
