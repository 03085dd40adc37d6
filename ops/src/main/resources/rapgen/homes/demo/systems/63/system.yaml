name: Nordkap Cycle Parts
style: nordkap
