title: Tigers in decline
summary: A population that loses the same share every year, and what rounding does to it.
equations: |
  p(n+1) = p(n) - decline p(n)

story: |
  A reserve holds 150 tigers, and each year 3% of them are lost. Losing 3% is the same as keeping 97%, so after *n*
  years the population is 150 · 0.97<sup>n</sup>. This is geometric decay, the simplest model there is.
assumptions: |
  - Births, deaths and poaching add up to the same share in every year.
  - That share does not depend on how many tigers are left.
building: |
  B6 holds `=B5-$B$1*B5` and is filled down. Column C shows the same numbers with no decimals. Column D jumps
  straight to any year with `=$B$2*(1-$B$1)^A5`. Column E rounds to whole tigers before it goes on.
questions:
  - ask: After how many years are fewer than half of the tigers left?
    answer: After 23. The half-life is ln 0.5 / ln 0.97 = 22.76 years, whatever the population was at the start.
  - ask: Show 150 steps. Where does the column that is rounded every year end up, and why?
    answer: It sticks at 16. There 3% is 0.48 of a tiger, which is rounded away every year.
  - ask: What does a negative decline mean?
    answer: Growth. With −0.03 the population is multiplied by 1.03 every year.
watch: |
  Showing a number rounded and calculating with the rounded number are two different models. The first gives 146, 141,
  137, 133, and the second 146, 142, 138, 134.

parameters:
  decline: {cell: B1, value: 0.03, slider: [-0.1, 0.5, 0.005], meaning: share lost each year}
  p0: {cell: B2, value: 150, slider: [1, 1000, 1], meaning: tigers at the start}
sets:
  slow: {title: Losing 3%}
  fast: {title: Losing 15%, decline: 0.15}
  recovery: {title: Recovering, decline: -0.03}
steps: {start: A5:E5}
exercise: [A6:A45, B5:B45]

sheets:
  Model:
    widths: {A: 8, D: 13, E: 17}
    cells:
      A3: =IF(B1>1,"More than all of the tigers cannot be lost. Keep the decline at 1 or below.","")
      A4: year | p | shown whole | closed form | rounded yearly
      A5: 0 | =$B$2
      A6:B45: =A5+1 | =B5-$B$1*B5
      C5:D45: =B5 | =$B$2*(1-$B$1)^A5
      E5: =ROUND($B$2,0)
      E6:E45: =ROUND(E5-$B$1*E5,0)
    formats: {C5:C45: "0"}
    headings: A4:E4
    warnings: A3
charts:
  - title: Tigers, year by year
    x: {title: year, cells: A5:A45}
    y: {title: tigers}
    series:
      - {name: p, y: B5:B45, style: points}
      - {name: =D4, y: D5:D45}
      - {name: =E4, y: E5:E45, style: dashed}
