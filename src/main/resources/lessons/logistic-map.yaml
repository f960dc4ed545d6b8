title: The logistic map
summary: A parabola, and two starts a millionth apart that end up nothing alike.
equations: x(n+1) = r x(n) (1 - x(n)/K)

story: |
  Each individual leaves *r* successors when it is alone, and none when the population has reached K. The equilibria are 0
  and K (r − 1) / r. The slope at the second is 2 − r, so it is stable for *r* between 1 and 3. The period doubles at 3 and
  at 1 + √6 ≈ 3.449, and from about 3.57 most values of *r* give chaos.
assumptions: |
  - Generations do not overlap.
  - The population stays between 0 and K, which needs *r* to be at most 4.
building: |
  B8 holds `=$B$1*B7*(1-B7/$B$2)`. Column C is the same formula from a start that is a tiny gap away, and column D is the
  distance between the two.
questions:
  - ask: Choose “Chaos”. For how long do the two runs agree?
    answer: For 15 to 20 steps. At r = 4 the gap doubles in each on average, and twenty doublings make a millionth into 1.
  - ask: Type a gap that is a thousand times smaller. How much longer do they agree?
    answer: Only about ten steps longer. That is why better measurements do so little for a chaotic forecast.
  - ask: Is K the size at which the population settles?
    answer: No. At K it would vanish in one step. With r = 2.8 it settles at 0.643 K.
watch: |
  The equilibrium is K (r − 1) / r, not r (r − 1) / K. Check the units: a population has to be in proportion to K.

parameters:
  r: {cell: B1, value: 2.8, slider: [0, 4, 0.005], meaning: successors without crowding}
  K: {cell: B2, value: 1, slider: [1, 10, 0.1], meaning: population that leaves none}
  x0: {cell: B3, value: 0.1, slider: [0, 0.99, 0.01], meaning: population at the start}
  gap: {cell: B4, value: 0.000001, slider: [0, 0.001, 0.000001], meaning: distance to the second start}
sets:
  dies-out: {title: Dies out, r: 0.8}
  settles: {title: Settles}
  two-cycle: {title: Cycle of 2, r: 3.2}
  four-cycle: {title: Cycle of 4, r: 3.5}
  three-cycle: {title: Cycle of 3, r: 3.835}
  chaos: {title: Chaos, r: 4}
steps: [{start: A7:D7}, {start: "Cobweb!A2:C2", rows: 2}]
exercise: [A8:A57, B7:B57]

sheets:
  Model:
    widths: {A: 6, B:D: 11, E: 2, F: 12, G: 11}
    cells:
      A5: =IF(IFERROR(MIN(B7:C57),-1)<0,"The population goes negative. Keep r at most 4, and the start below K.","")
      A6: n | x | nearby | distance
      A7: 0 | =$B$3 | =$B$3+$B$4
      A8:C57: =A7+1 | =$B$1*B7*(1-B7/$B$2) | =$B$1*C7*(1-C7/$B$2)
      D7:D57: =ABS(C7-B7)
      F6: Worked out
      F7: |
        equilibrium | =IF($B$1>1,$B$2*($B$1-1)/$B$1,0)
        slope there | =IF($B$1>1,2-$B$1,$B$1)
        verdict | =IF(ABS(G8)<1,"stable",IF(ABS(G8)>1,"unstable","borderline"))
    headings: [A6:D6, F6:G6]
    warnings: A5
  Cobweb:
    widths: {A: 7, B:C: 10, D: 2, E: 6, F:G: 10, H: 2, I: 6, J: 10}
    cells:
      A1: corner | x | y
      A2: 0 | =Model!$B$7 | 0
      A3:A102: =A2+1
      B3:B102: =INDEX(Model!$B$7:$B$57,INT(A3/2)+1)
      C3:C102: =INDEX(Model!$B$7:$B$57,INT((A3+1)/2)+1)
      E1: point | x | f(x)
      E2: 0
      E3:E52: =E2+1
      F2:G52: =$J$2+($J$3-$J$2)*E2/50 | =Model!$B$1*F2*(1-F2/Model!$B$2)
      I1: Curve
      I2: |
        from | =MIN(0,Model!B3)
        to | =Model!B2
    headings: [A1:C1, E1:G1, I1:J1]
charts:
  - title: Two nearby starts
    x: {title: generation n, cells: A7:A57}
    y: {title: population}
    series:
      - {name: =B6, y: B7:B57, style: both}
      - {name: =C6, y: C7:C57, style: dashed}
  - title: Their distance
    x: {title: generation n, cells: A7:A57}
    y: {title: distance, log: true}
    series:
      - {name: =D6, y: D7:D57, style: both}
  - title: Cobweb
    sheet: Cobweb
    x: {title: this step, cells: F2:F52}
    y: {title: next step}
    series:
      - {name: y = f(x), y: G2:G52}
      - {name: y = x, y: F2:F52, style: dashed}
      - {name: path, x: B2:B102, y: C2:C102}
