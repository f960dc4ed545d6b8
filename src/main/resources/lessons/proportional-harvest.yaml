title: A fixed effort
summary: Catch a share of the stock, and the fishery corrects its own mistakes.
equations: dx/dt = r x (1 - x/K) - E x

story: |
  The fleet puts in a fixed effort, so it catches the share E of whatever is there. With e = E / r, the stock settles at
  K (1 − e), and the lasting yield is E times that. More effort catches a larger share of a smaller stock. The yield is
  greatest, r K / 4, at e = 1/2.
assumptions: |
  - Fish are spread evenly, so half the stock gives half the catch.
  - The stock grows logistically.
questions:
  - ask: Compare the yields at e = 0.25 and e = 0.75.
    answer: They are equal, 0.1875 r K. The second takes three times the effort, and leaves a third of the stock.
  - ask: At e = 1 and at e = 2 the stock dies out. What differs?
    answer: The pace. At t = 10 the first is still at 0.089, as it fades like 1 / t, while the second is at 0.00002.
  - ask: The best yield equals the critical fixed catch. Why is it safer here?
    answer: When the stock falls, the catch falls with it. The equilibrium at K / 2 is stable from both sides.
watch: |
  A larger effort raises the catch at first even when it lowers the catch for good. Judge a policy at its equilibrium.
building: |
  Euler's method, in column C, adds dt times the present rate. Runge-Kutta, in column D, tries the rate four times across
  the step (k1 to k4) and adds their weighted mean. `MAX` keeps a population that has reached 0 there. Column E is the
  exact solution, a logistic curve with the rate r − E.

parameters:
  r: {cell: B1, value: 1, slider: [0.05, 3, 0.05], meaning: growth rate when small}
  K: {cell: B2, value: 1, slider: [0.5, 5, 0.05], meaning: carrying capacity}
  E: {cell: B3, value: 0.5, slider: [0, 2.5, 0.01], meaning: share caught per unit of time}
  x0: {cell: B4, value: 0.8, slider: [0, 2, 0.01], meaning: population at the start}
  dt: {cell: B5, value: 0.05, slider: [0.01, 0.5, 0.01], meaning: length of a step}
sets:
  light: {title: Light, E: 0.2}
  best: {title: Best yield}
  critical: {title: Critical, E: 1}
  too-much: {title: Too much, E: 2}
  real-units: {title: A cod stock, r: 0.5, K: 2000, E: 0.25, x0: 1600}
steps: [{start: A8:J8}, {start: "Others!A2:P2"}]
exercise: [A9:A408, C8:C408]

sheets:
  Model:
    widths: {A: 9, B: 7, C:E: 11, F: 13, G:J: 11}
    cells:
      F1: |
        e = E / r | =$B$3/$B$1
        settles at | =MAX(0,$B$2*(1-G1))
        yield | =$B$3*G2
        best yield | =$B$1*$B$2/4
      A6: =IF($B$5*($B$3+$B$1*MAX(2,2*$B$4/$B$2))>1.5,"The step is too large for these rates. Lower dt.","")
      A7: t | τ | Euler | Runge-Kutta | exact | n = x / K | k1 | k2 | k3 | k4
      A8: 0 | | =$B$4 | =$B$4
      A9:A408: =A8+$B$5
      B8:B408: =$B$1*A8
      C9:C408: =MAX(0,C8+$B$5*($B$1*C8*(1-C8/$B$2)-$B$3*C8))
      D9:D408: =MAX(0,D8+$B$5/6*(G8+2*H8+2*I8+J8))
      E8:E408: =$B$4/IF($B$1=$B$3,1+B8*$B$4/$B$2,EXP(($B$3-$B$1)*A8)+$B$1*$B$4/$B$2*(1-EXP(($B$3-$B$1)*A8))/($B$1-$B$3))
      F8:F408: =D8/$B$2
      G8:G408: =$B$1*D8*(1-D8/$B$2)-$B$3*D8
      H8:H408: =$B$1*(D8+$B$5/2*G8)*(1-(D8+$B$5/2*G8)/$B$2)-$B$3*(D8+$B$5/2*G8)
      I8:I408: =$B$1*(D8+$B$5/2*H8)*(1-(D8+$B$5/2*H8)/$B$2)-$B$3*(D8+$B$5/2*H8)
      J8:J408: =$B$1*(D8+$B$5*I8)*(1-(D8+$B$5*I8)/$B$2)-$B$3*(D8+$B$5*I8)
    headings: A7:J7
    warnings: A6
  Others:
    widths: {A: 6, B:D: 12, E:P: 10}
    cells:
      A1: t
      A2: 0
      A3:A402: =A2+Model!$B$5
      B1: e = 0.25
      B2: =Model!$B$4
      B3:B402: =MAX(0,B2+Model!$B$5/6*(E2+2*F2+2*G2+H2))
      E1: k1 of B | k2 of B | k3 of B | k4 of B
      E2:E402: =Model!$B$1*B2*(1-B2/Model!$B$2)-0.25*Model!$B$1*B2
      F2:F402: =Model!$B$1*(B2+Model!$B$5/2*E2)*(1-(B2+Model!$B$5/2*E2)/Model!$B$2)-0.25*Model!$B$1*(B2+Model!$B$5/2*E2)
      G2:G402: =Model!$B$1*(B2+Model!$B$5/2*F2)*(1-(B2+Model!$B$5/2*F2)/Model!$B$2)-0.25*Model!$B$1*(B2+Model!$B$5/2*F2)
      H2:H402: =Model!$B$1*(B2+Model!$B$5*G2)*(1-(B2+Model!$B$5*G2)/Model!$B$2)-0.25*Model!$B$1*(B2+Model!$B$5*G2)
      C1: e = 1
      C2: =Model!$B$4
      C3:C402: =MAX(0,C2+Model!$B$5/6*(I2+2*J2+2*K2+L2))
      I1: k1 of C | k2 of C | k3 of C | k4 of C
      I2:I402: =Model!$B$1*C2*(1-C2/Model!$B$2)-Model!$B$1*C2
      J2:J402: =Model!$B$1*(C2+Model!$B$5/2*I2)*(1-(C2+Model!$B$5/2*I2)/Model!$B$2)-Model!$B$1*(C2+Model!$B$5/2*I2)
      K2:K402: =Model!$B$1*(C2+Model!$B$5/2*J2)*(1-(C2+Model!$B$5/2*J2)/Model!$B$2)-Model!$B$1*(C2+Model!$B$5/2*J2)
      L2:L402: =Model!$B$1*(C2+Model!$B$5*K2)*(1-(C2+Model!$B$5*K2)/Model!$B$2)-Model!$B$1*(C2+Model!$B$5*K2)
      D1: e = 2
      D2: =Model!$B$4
      D3:D402: =MAX(0,D2+Model!$B$5/6*(M2+2*N2+2*O2+P2))
      M1: k1 of D | k2 of D | k3 of D | k4 of D
      M2:M402: =Model!$B$1*D2*(1-D2/Model!$B$2)-2*Model!$B$1*D2
      N2:N402: =Model!$B$1*(D2+Model!$B$5/2*M2)*(1-(D2+Model!$B$5/2*M2)/Model!$B$2)-2*Model!$B$1*(D2+Model!$B$5/2*M2)
      O2:O402: =Model!$B$1*(D2+Model!$B$5/2*N2)*(1-(D2+Model!$B$5/2*N2)/Model!$B$2)-2*Model!$B$1*(D2+Model!$B$5/2*N2)
      P2:P402: =Model!$B$1*(D2+Model!$B$5*O2)*(1-(D2+Model!$B$5*O2)/Model!$B$2)-2*Model!$B$1*(D2+Model!$B$5*O2)
    headings: A1:P1
  Rate:
    cells:
      A1: point | x | dx/dt | effort | yield
      A2: 0
      A3:A50: =A2+1
      B2:E50: =Model!$B$2*A2/40 | =Model!$B$1*B2*(1-B2/Model!$B$2)-Model!$B$3*B2 | =Model!$B$1*A2/40 | =D2*MAX(0,Model!$B$2*(1-D2/Model!$B$1))
    headings: A1:E1
charts:
  - title: Several efforts
    x: {title: time t, cells: A8:A408}
    y: {title: population x, min: 0}
    series:
      - {name: your effort, y: D8:D408}
      - {name: "=Others!B1", y: "Others!B2:B402", style: dashed}
      - {name: "=Others!C1", y: "Others!C2:C402", style: dashed}
      - {name: "=Others!D1", y: "Others!D2:D402", style: dashed}
  - title: Methods
    x: {title: time t, cells: A8:A408}
    y: {title: population x, min: 0}
    series:
      - {name: =D7, y: D8:D408}
      - {name: =C7, y: C8:C408}
      - {name: =E7, y: E8:E408, style: dashed}
  - title: Rate
    sheet: Rate
    x: {title: population x, cells: B2:B50}
    y: {title: dx/dt}
    series:
      - {name: =C1, y: C2:C50}
  - title: Yield
    sheet: Rate
    x: {title: effort E, cells: D2:D50}
    y: {title: lasting yield}
    series:
      - {name: =E1, y: E2:E50}
