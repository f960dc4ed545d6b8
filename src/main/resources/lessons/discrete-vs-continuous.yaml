title: Steps or a smooth curve
summary: Growth that is added in steps lags behind the exponential, and catches up as the steps shrink.
equations: dx/dt = a x

story: |
  If young are born all the time, and breed at once, the population follows x0 · e<sup>at</sup>. A spreadsheet can only
  go in steps. Over a step of length dt it adds a · dt · x, as if those born during the step waited for its end.

  The last column lets crowding in. It measures the population in carrying capacities, so it tends to 1 from either side.
assumptions: |
  - Every individual breeds at the same rate from birth.
  - The population is large enough for fractions not to matter.
building: |
  B7 holds `=(1+$B$1*$B$3)*B6`, and C6 the exact `=$B$2*EXP($B$1*A6)`. Column D rounds that to whole individuals.
  Column E divides it by 1 − x0 + x0 · e<sup>at</sup>, which is the solution of the logistic equation.
questions:
  - ask: At t = 1 the exact value is 73.89. What do steps of 1, 0.25 and 0.01 give?
    answer: 30, 50.625 and 72.45. For small steps, halving dt about halves the error.
  - ask: Does rounding to whole individuals matter?
    answer: Only while the population is small. The error is never more than one half, as it is not carried forward.
  - ask: The logistic column starts at 10 and falls. Why?
    answer: It starts at ten times the carrying capacity. Choose “A small start” to see it rise in an S instead.
watch: |
  A rate of 2 does not mean doubling. In one unit of time it multiplies by e² = 7.39, and in one whole step by 1 + 2 = 3.

parameters:
  a: {cell: B1, value: 2, slider: [0, 3, 0.01], meaning: growth rate per unit of time}
  x0: {cell: B2, value: 10, slider: [0.01, 20, 0.01], meaning: population at the start}
  dt: {cell: B3, value: 0.25, slider: [0.01, 1, 0.01], meaning: length of a step}
sets:
  coarse: {title: Steps of 1, dt: 1, steps: 8}
  medium: {title: Steps of 0.25, steps: 32}
  fine: {title: Steps of 0.01, dt: 0.01, steps: 800}
  small-start: {title: A small start, x0: 0.05, a: 1, steps: 32}
steps: {start: A6:E6}
exercise: [A7:A38, B6:C38]

sheets:
  Model:
    widths: {A: 6, B:E: 13}
    cells:
      A4: =IF(B1*B3>0.5,"The step is too large for this rate to follow the curve. Lower dt.","")
      A5: t | in steps | exact | whole | logistic
      A6: 0 | =$B$2
      A7:B38: =A6+$B$3 | =(1+$B$1*$B$3)*B6
      C6:E38: =$B$2*EXP($B$1*A6) | =ROUND(C6,0) | =C6/(1-$B$2+C6)
    headings: A5:E5
    warnings: A4
charts:
  - title: Log axis
    x: {title: time t, cells: A6:A38}
    y: {title: population, log: true}
    series:
      - {name: =C5, y: C6:C38}
      - {name: =B5, y: B6:B38, style: steps}
  - title: Plain axis
    x: {title: time t, cells: A6:A38}
    y: {title: population}
    series:
      - {name: =C5, y: C6:C38}
      - {name: =B5, y: B6:B38, style: both}
      - {name: =D5, y: D6:D38, style: points}
  - title: With crowding
    x: {title: time t, cells: A6:A38}
    y: {title: carrying capacities}
    series:
      - {name: =E5, y: E6:E38}
