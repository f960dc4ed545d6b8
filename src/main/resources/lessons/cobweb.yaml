title: Reading a cobweb
summary: Up to the rule, across to the diagonal, and the slope tells where it ends.
equations: C(n+1) = alpha C(n) + M

story: |
  Each day the body keeps the share α of a drug, and a dose M is added. A cobweb follows this without arithmetic. Start
  at x0 on the horizontal axis and go up to the line y = f(x): its height is tomorrow's amount. Go across to the diagonal
  to make that amount today's, and repeat. Where line and diagonal cross, at M / (1 − α), nothing changes.
assumptions: |
  - The same share is kept, and the same dose given, every day.
  - Slopes above 1 or below 0 do not describe a drug. They show what other rules do near an equilibrium.
building: |
  B7 holds `=$B$1*B6+$B$2`. The Cobweb sheet lists the corners of the path, two for each step, and picks their values
  out of column B with `INDEX`.
questions:
  - ask: Choose “With a dose”. What has changed, and what has not?
    answer: The line is lifted by 10 and the equilibrium moves to 20. The slope is still 0.5, so it is as stable as before.
  - ask: Why does a negative slope give a spiral?
    answer: Each step multiplies the distance from the equilibrium by α, so the path changes sides every time.
  - ask: What happens at α = −1?
    answer: The path goes round one square for ever. The distance neither grows nor shrinks, which is the borderline case.
watch: |
  A slope of 0.8 is steep, but still flatter than the diagonal, so the path goes inward. Stability ends at a slope of 1 or −1.

parameters:
  alpha: {cell: B1, value: 0.5, slider: [-2, 2, 0.01], symbol: α, meaning: share kept; the slope of the rule}
  M: {cell: B2, value: 0, slider: [-20, 20, 0.5], meaning: amount added each step}
  x0: {cell: B3, value: 40, slider: [0, 100, 1], meaning: amount at the start}
sets:
  inward: {title: Inward, steps: 15}
  slowly-inward: {title: Slowly inward, alpha: 0.8, steps: 15}
  outward: {title: Outward, alpha: 1.8, steps: 5}
  spiral: {title: Spiral, alpha: -0.8, steps: 15}
  dose: {title: With a dose, M: 10, steps: 15}
steps: [{start: A6:C6, least: 2}, {start: "Cobweb!A2:C2", rows: 2}]
exercise: [A7:A21, B6:B21]

sheets:
  Model:
    widths: {A: 6, D: 3, E: 13}
    cells:
      A4: =IF(MIN(B6:B21)<0,"Negative amounts are only mathematics. No drug or population has them.","")
      A5: n | C | closed form
      A6: 0 | =$B$3 | =$B$3
      A7:C21: =A6+1 | =$B$1*B6+$B$2 | =IF($B$1=1,$B$3+$B$2*A7,$F$6+($B$3-$F$6)*$B$1^A7)
      E5: Worked out
      E6: |
        equilibrium | =IF($B$1=1,IF($B$2=0,"any amount","none"),$B$2/(1-$B$1))
        verdict | =IF(ABS($B$1)<1,"stable",IF(ABS($B$1)>1,"unstable","borderline"))
    headings: [A5:C5, E5:F5]
    warnings: A4
  Cobweb:
    widths: {A: 7, B:C: 10, D: 2, E: 6, F:G: 10, H: 2, I: 6, J: 10}
    cells:
      A1: corner | x | y
      A2: 0 | =Model!$B$6 | 0
      A3:A32: =A2+1
      B3:B32: =INDEX(Model!$B$6:$B$21,INT(A3/2)+1)
      C3:C32: =INDEX(Model!$B$6:$B$21,INT((A3+1)/2)+1)
      E1: point | x | f(x)
      E2: 0
      E3:E52: =E2+1
      F2:G52: =$J$2+($J$3-$J$2)*E2/50 | =Model!$B$1*F2+Model!$B$2
      I1: Curve
      I2: |
        from | =MIN(0,Model!B6:B21)
        to | =MAX(1,Model!B6:B21)
    headings: [A1:C1, E1:G1, I1:J1]
charts:
  - title: Cobweb
    sheet: Cobweb
    x: {title: this step, cells: F2:F52}
    y: {title: next step}
    series:
      - {name: y = f(x), y: G2:G52}
      - {name: y = x, y: F2:F52, style: dashed}
      - {name: path, x: B2:B32, y: C2:C32}
  - title: Step by step
    x: {title: day n, cells: A6:A21}
    y: {title: amount C}
    series:
      - {name: =B5, y: B6:B21, style: both}
