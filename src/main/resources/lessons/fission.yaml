title: Dividing bacteria
summary: Every cell splits in two, and a staircase climbs off the page.
equations: x(n+1) = a x(n)

story: |
  One bacterium divides every 10 seconds, and so do its daughters. Between divisions nothing changes, so the true picture
  is a staircase. After *n* divisions there are x0 · a<sup>n</sup> cells. The factor *a* decides everything: above 1 the
  population grows, and below 1 it fades.
assumptions: |
  - All cells divide at the same moment.
  - Food and room never run out.
building: |
  C6 holds `=$B$1*C5` and is filled down. Column D gets there in one jump with `=$B$2*$B$1^A6`.
questions:
  - ask: How long does one bacterium take to pass a million?
    answer: 200 seconds. Twenty doublings give 1,048,576.
  - ask: Open the log chart. Why is it a straight line?
    answer: Each step adds the same amount, ln *a*, to the logarithm. That is the quickest test for geometric growth.
  - ask: Choose “Fading”. When does the population reach 0?
    answer: Never in the model. It falls below one cell at step 11, and from there on the numbers describe nothing real.
watch: |
  The factor is not the growth rate. A population that grows by 20% a step has *a* = 1.2, while *a* = 0.2 loses 80%.

parameters:
  a: {cell: B1, value: 2, slider: [0.1, 3, 0.01], meaning: cells after a step for each cell before}
  x0: {cell: B2, value: 1, slider: [1, 100, 1], meaning: cells at the start}
sets:
  doubling: {title: Doubling}
  growing: {title: Growing, a: 1.2, x0: 10}
  steady: {title: Steady, a: 1, x0: 10}
  fading: {title: Fading, a: 0.8, x0: 10}
steps: {start: A5:D5, least: 2}
exercise: [A6:A20, C5:C20]

sheets:
  Model:
    widths: {A: 6, B: 9, E: 3, F: 16}
    cells:
      A3: =IF(MIN(C5:C20)<1,"The table goes below one cell, where the model has no meaning.","")
      A4: n | seconds | x | closed form
      A5: 0 | | =$B$2 | =$B$2
      B5:B20: =10*A5
      A6:A20: =A5+1
      C6:D20: =$B$1*C5 | =$B$2*$B$1^A6
      F4: Worked out
      F5: |
        steps to double | =IF($B$1>1,LN(2)/LN($B$1),"never")
        steps to halve | =IF(AND($B$1>0,$B$1<1),LN(0.5)/LN($B$1),"never")
    headings: [A4:D4, F4:G4]
    warnings: A3
charts:
  - title: Staircase
    x: {title: seconds, cells: B5:B20}
    y: {title: cells}
    series:
      - {name: =C4, y: C5:C20, style: steps}
  - title: Log axis
    x: {title: seconds, cells: B5:B20}
    y: {title: cells, log: true}
    series:
      - {name: =C4, y: C5:C20, style: both}
