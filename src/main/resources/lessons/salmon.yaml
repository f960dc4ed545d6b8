title: Salmon and the road to chaos
summary: Three starts under one rule, through cycles of 2, 4 and 8 and on into chaos.
equations: P(n+1) = r P(n) e^(-P(n)/K)

story: |
  Salmon return to their river, spawn once and die. A run of K fish leaves the most young, and a larger one leaves fewer.
  Three rivers with the same *r* and K start from different numbers.

  The equilibrium K ln r is stable up to r = e² ≈ 7.389. Then the period doubles, and again at 12.509, 14.244 and 14.653,
  each time sooner, until near 14.77 there is no period left.
assumptions: |
  - Generations do not overlap.
  - Only crowding changes survival. There is no chance in this model at all.
building: |
  B9 holds `=$B$1*B8*EXP(-B8/$B$2)`. It is filled right as well as down, which works because both halves of `$B$1` and
  `$B$2` are fixed.
questions:
  - ask: With r = 4, does the start matter in the long run?
    answer: No. All three rivers settle at 500 · ln 4 = 693.147.
  - ask: With r = 8 the rivers swing between the same two values. Are they in step?
    answer: Not all of them. The cycle is the same for every start, but which years are the high ones depends on the start.
  - ask: Choose “Chaos”, and set the first two starts to 100 and 101. How long do they stay together?
    answer: Some six to ten generations. On average the gap grows by e<sup>0.385</sup>, almost one half, in each.
watch: |
  Chaos does not last once it has begun. There are windows of order inside it: r = 20 is chaotic, but 23 has a cycle of 3.

parameters:
  r: {cell: B1, value: 4, slider: [0.1, 30, 0.01], meaning: young per adult without crowding}
  K: {cell: B2, value: 500, slider: [100, 2000, 10], meaning: the run that leaves the most young}
  start1: {cell: B3, value: 100, slider: [1, 2000, 1], meaning: first river}
  start2: {cell: B4, value: 500, slider: [1, 2000, 1], meaning: second river}
  start3: {cell: B5, value: 1000, slider: [1, 2000, 1], meaning: third river}
sets:
  dies-out: {title: Dies out, r: 0.5}
  settles: {title: Settles}
  two-cycle: {title: Cycle of 2, r: 8}
  four-cycle: {title: of 4, r: 13}
  eight-cycle: {title: of 8, r: 14.5}
  chaos: {title: Chaos, r: 20}
  three-cycle: {title: Cycle of 3, r: 23}
steps: [{start: A8:D8}, {start: "Cobweb!A2:C2", rows: 2}]
exercise: [A9:A48, B8:D48]

sheets:
  Model:
    widths: {A: 7, B:D: 11, E: 2, F: 12, G: 11}
    cells:
      A6: =IF(MIN(B1:B5)<=0,"The constants and starts must be above 0.","")
      A7: n | river 1 | river 2 | river 3
      A8: 0 | =$B$3 | =$B$4 | =$B$5
      A9:D48: =A8+1 | =$B$1*B8*EXP(-B8/$B$2) | =$B$1*C8*EXP(-C8/$B$2) | =$B$1*D8*EXP(-D8/$B$2)
      F7: Worked out
      F8: |
        equilibrium | =IF($B$1>1,$B$2*LN($B$1),0)
        slope there | =IF($B$1>1,1-LN($B$1),$B$1)
        verdict | =IF(ABS(G9)<1,"stable",IF(ABS(G9)>1,"unstable","borderline"))
    headings: [A7:D7, F7:G7]
    warnings: A6
  Cobweb:
    widths: {A: 7, B:C: 10, D: 2, E: 6, F:G: 10, H: 2, I: 6, J: 10}
    cells:
      A1: corner | x | y
      A2: 0 | =Model!$B$8 | 0
      A3:A82: =A2+1
      B3:B82: =INDEX(Model!$B$8:$B$48,INT(A3/2)+1)
      C3:C82: =INDEX(Model!$B$8:$B$48,INT((A3+1)/2)+1)
      E1: point | x | f(x)
      E2: 0
      E3:E52: =E2+1
      F2:G52: =$J$2+($J$3-$J$2)*E2/50 | =Model!$B$1*F2*EXP(-F2/Model!$B$2)
      I1: Curve
      I2: |
        from | =MIN(0,Model!B8:B48)
        to | =1.1*MAX(Model!B2,Model!B8:B48)
    headings: [A1:C1, E1:G1, I1:J1]
charts:
  - title: Three rivers
    x: {title: generation n, cells: A8:A48}
    y: {title: salmon}
    series:
      - {name: =B7, y: B8:B48, style: both}
      - {name: =C7, y: C8:C48, style: both}
      - {name: =D7, y: D8:D48, style: both}
  - title: Cobweb
    sheet: Cobweb
    x: {title: this step, cells: F2:F52}
    y: {title: next step}
    series:
      - {name: y = f(x), y: G2:G52}
      - {name: y = x, y: F2:F52, style: dashed}
      - {name: path, x: B2:B82, y: C2:C82}
