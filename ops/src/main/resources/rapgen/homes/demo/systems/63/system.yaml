name: Nordkap Cycle Parts
