name: Nordkap Cycle Parts
style: house
