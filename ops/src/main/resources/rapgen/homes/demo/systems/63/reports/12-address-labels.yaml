name: Address labels
file: CU
sort: [country, name]
labels: {across: 3, down: 8, width: 30}
letter: |
  {*}{name}
  {street}
  {town}
  {country}
