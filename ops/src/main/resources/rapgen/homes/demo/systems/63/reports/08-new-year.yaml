# This report changes its file when it is queued. Its password is "demo".
name: Start a new sales year
file: ST,W
password: $2a$10$vtnjKl88sHksFx0ioakkiexlwCZZNUyk9Yk7IME99Y9LWNGLJRgpu
free:
  - {name: sold_before, format: "-,6,", title: Sold last year}
  - {name: turnover_before, format: "-,9,2", title: Turnover last year}
calc:
  after: |
    READ(VA)
    sold_before = sold
    turnover_before = turnover
    sold = 0
    turnover = 0
select: sold <> 0
columns: [article_no, VA.description, sold_before, turnover_before]
totals: [turnover_before]
