title: Two competitors
summary: Two species share one resource. They coexist only if each hinders itself most.
equations: |
  dx/dt = r1 x (1 - (x + a12 y)/K1)
  dy/dt = r2 y (1 - (y + a21 x)/K2)

story: |
  Alone, each species grows logistically. Together, each of species 2 crowds species 1 as much as a12 of its own kind
  would, and the other way round for a21. Each stops growing on a straight line in the phase plane, its *nullcline*. If
  each can invade when the other is at its capacity, they settle where the two lines cross.
assumptions: |
  - The environment is constant and well mixed.
  - Crowding acts at once, and in proportion to numbers.
building: |
  Columns B and C take a Runge-Kutta step from the eight stages in G to N. Each stage needs both populations of the stage
  before. Columns E and F are Euler's method, for comparison. The Nullclines sheet holds the two lines.
questions:
  - ask: Do r1 and r2 decide whether the two can coexist?
    answer: No. They set the pace and the path. Coexistence needs a12 < K1 / K2 and a21 < K2 / K1.
  - ask: Choose “First come”, and swap the two starts. Who wins?
    answer: The other species. The lines still cross, but the crossing is a saddle, and a head start decides.
watch: |
  That the nullclines cross does not show coexistence. Look at which way round they cross.

parameters:
  r1: {cell: B1, value: 1, slider: [0.1, 2, 0.05], meaning: growth rate of species 1}
  r2: {cell: B2, value: 0.8, slider: [0.1, 2, 0.05], meaning: growth rate of species 2}
  K1: {cell: B3, value: 100, slider: [20, 200, 5], meaning: capacity for species 1}
  K2: {cell: B4, value: 80, slider: [20, 200, 5], meaning: capacity for species 2}
  a12: {cell: B5, value: 0.5, slider: [0.05, 2, 0.05], meaning: effect of 2 on 1}
  a21: {cell: B6, value: 0.4, slider: [0.05, 2, 0.05], meaning: effect of 1 on 2}
  x0: {cell: B7, value: 10, slider: [1, 150, 1], meaning: species 1 at the start}
  y0: {cell: B8, value: 5, slider: [1, 150, 1], meaning: species 2 at the start}
  dt: {cell: B9, value: 0.1, slider: [0.01, 0.5, 0.01], meaning: length of a step}
sets:
  coexist: {title: Coexistence}
  first-wins: {title: Species 1 wins, a21: 1.2}
  second-wins: {title: Species 2 wins, a12: 1.6}
  first-come: {title: First come, r2: 1, K2: 100, a12: 1.5, a21: 1.5}
steps: {start: A12:N12}
exercise: [A13:A312, E12:F312]

sheets:
  Model:
    widths: {A: 7, B:E: 10, F: 13, G:N: 10}
    cells:
      F1: |
        crossing x | =IF(($B$3-$B$5*$B$4)*($B$4-$B$6*$B$3)>0,($B$3-$B$5*$B$4)/(1-$B$5*$B$6),"none")
        crossing y | =IF(ISNUMBER(G1),$B$4-$B$6*G1,"none")
        outcome | =IF(ISNUMBER(G1),IF($B$5*$B$6<1,"coexist","first come"),IF($B$3-$B$5*$B$4>$B$4-$B$6*$B$3,"1 wins",IF($B$3-$B$5*$B$4<$B$4-$B$6*$B$3,"2 wins","a tie")))
      A10: =IF(IFERROR($B$9*MAX($B$1*(1+($B$7+$B$5*MAX($B$8,$B$4))/$B$3),$B$2*(1+($B$8+$B$6*MAX($B$7,$B$3))/$B$4))>1.5,TRUE),"The step is too large for these rates. Lower dt.","")
      A11: t | x | y | total | Euler x | Euler y | k1 x | k1 y | k2 x | k2 y | k3 x | k3 y | k4 x | k4 y
      A12: 0 | =$B$7 | =$B$8 | | =$B$7 | =$B$8
      A13:A312: =A12+$B$9
      B13:C312: =B12+$B$9/6*(G12+2*I12+2*K12+M12) | =C12+$B$9/6*(H12+2*J12+2*L12+N12)
      D12:D312: =B12+C12
      E13:E312: =MAX(0,E12+$B$9*($B$1*E12*(1-(E12+$B$5*F12)/$B$3)))
      F13:F312: =MAX(0,F12+$B$9*($B$2*F12*(1-(F12+$B$6*E12)/$B$4)))
      G12:G312: =$B$1*B12*(1-(B12+$B$5*C12)/$B$3)
      H12:H312: =$B$2*C12*(1-(C12+$B$6*B12)/$B$4)
      I12:I312: =$B$1*(B12+$B$9/2*G12)*(1-((B12+$B$9/2*G12)+$B$5*(C12+$B$9/2*H12))/$B$3)
      J12:J312: =$B$2*(C12+$B$9/2*H12)*(1-((C12+$B$9/2*H12)+$B$6*(B12+$B$9/2*G12))/$B$4)
      K12:K312: =$B$1*(B12+$B$9/2*I12)*(1-((B12+$B$9/2*I12)+$B$5*(C12+$B$9/2*J12))/$B$3)
      L12:L312: =$B$2*(C12+$B$9/2*J12)*(1-((C12+$B$9/2*J12)+$B$6*(B12+$B$9/2*I12))/$B$4)
      M12:M312: =$B$1*(B12+$B$9*K12)*(1-((B12+$B$9*K12)+$B$5*(C12+$B$9*L12))/$B$3)
      N12:N312: =$B$2*(C12+$B$9*L12)*(1-((C12+$B$9*L12)+$B$6*(B12+$B$9*K12))/$B$4)
    headings: A11:N11
    warnings: A10
  Nullclines:
    widths: {A: 20}
    cells:
      A1: |
        Ends of each line | x | y
        species 1 stops | =Model!B3 | 0
        species 1 stops | 0 | =Model!B3/Model!B5
        species 2 stops | =Model!B4/Model!B6 | 0
        species 2 stops | 0 | =Model!B4
    headings: A1:C1
charts:
  - title: Over time
    x: {title: time t, cells: A12:A312}
    y: {title: individuals}
    series:
      - {name: species 1, y: B12:B312}
      - {name: species 2, y: C12:C312, style: dashed}
  - title: Phase plane
    x: {title: species 1, cells: B12:B312}
    y: {title: species 2}
    series:
      - {name: path, y: C12:C312}
      - {name: 1 stops, x: "Nullclines!B2:B3", y: "Nullclines!C2:C3", style: dashed}
      - {name: 2 stops, x: "Nullclines!B4:B5", y: "Nullclines!C4:C5", style: dashed}
