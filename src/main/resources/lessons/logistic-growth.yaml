title: Logistic growth
summary: The S-shaped curve, and two ways for a spreadsheet to follow a differential equation.
equations: dx/dt = r x (1 - x/K)

story: |
  A small population grows exponentially at the rate *r*. As it nears the carrying capacity K, growth fades. The
  equilibrium 0 is unstable and K is stable, so every start above 0 ends at K.

  Measure the population as n = x / K and time as τ = r t, and both constants vanish. All logistic curves are one curve.
assumptions: |
  - Breeding goes on all the time, and crowding acts at once.
  - Growth per head falls in a straight line as the population rises.
questions:
  - ask: Where is growth fastest?
    answer: At K / 2, the top of the Rate chart. There the population gains r K / 4 per unit of time.
  - ask: Choose “A large step”. Does the population really overshoot K?
    answer: No. Euler's column has become a logistic map with swings of its own. The exact solution never crosses K.
  - ask: Halve dt. How do the errors of the two methods change?
    answer: Euler's is about halved, and Runge-Kutta's falls about sixteen times.
watch: |
  Swings in a column that imitates one differential equation always come from the method. Lower dt and they go.
building: |
  Euler's method, in column C, adds dt times the present rate. Runge-Kutta, in column D, tries the rate four times across
  the step (k1 to k4) and adds their weighted mean. `MAX` keeps a population that has reached 0 there. Column E is the
  exact solution, and column K growth without crowding.

parameters:
  r: {cell: B1, value: 1, slider: [0.05, 3, 0.05], meaning: growth rate when small}
  K: {cell: B2, value: 1, slider: [0.5, 5, 0.05], meaning: carrying capacity}
  x0: {cell: B3, value: 0.1, slider: [0, 2, 0.01], meaning: population at the start}
  dt: {cell: B4, value: 0.05, slider: [0.01, 0.5, 0.01], meaning: length of a step}
sets:
  scaled: {title: "r = K = 1", steps: 400}
  above: {title: From above K, x0: 2, steps: 400}
  real-units: {title: Deer in a park, r: 0.4, K: 800, x0: 20, steps: 400}
  large-step: {title: A large step, r: 3, dt: 0.7, steps: 20}
steps: [{start: A7:K7}, {start: "Others!A2:P2"}]
exercise: [A8:A407, C7:C407]

sheets:
  Model:
    widths: {A: 9, B: 7, C:E: 11, F: 13, G:K: 11}
    cells:
      F1: |
        stable at | =$B$2
        fastest rate | =$B$1*$B$2/4
      A5: =IF($B$1*$B$4*MAX(1,2*$B$3/$B$2)>1,"The step is too large for these rates. Lower dt.","")
      A6: t | τ | Euler | Runge-Kutta | exact | n = x / K | k1 | k2 | k3 | k4 | exponential
      A7: 0 | | =$B$3 | =$B$3
      A8:A407: =A7+$B$4
      B7:B407: =$B$1*A7
      C8:C407: =MAX(0,C7+$B$4*($B$1*C7*(1-C7/$B$2)))
      D8:D407: =MAX(0,D7+$B$4/6*(G7+2*H7+2*I7+J7))
      E7:E407: =$B$2*$B$3/($B$3+($B$2-$B$3)*EXP(-$B$1*A7))
      F7:F407: =D7/$B$2
      G7:G407: =$B$1*D7*(1-D7/$B$2)
      H7:H407: =$B$1*(D7+$B$4/2*G7)*(1-(D7+$B$4/2*G7)/$B$2)
      I7:I407: =$B$1*(D7+$B$4/2*H7)*(1-(D7+$B$4/2*H7)/$B$2)
      J7:J407: =$B$1*(D7+$B$4*I7)*(1-(D7+$B$4*I7)/$B$2)
      K7:K407: =$B$3*EXP(B7)
    headings: A6:K6
    warnings: A5
  Others:
    widths: {A: 6, B:D: 12, E:P: 10}
    cells:
      A1: t
      A2: 0
      A3:A402: =A2+Model!$B$4
      B1: ="from "&ROUND(B2,3)
      B2: =0.01*Model!$B$2
      B3:B402: =MAX(0,B2+Model!$B$4/6*(E2+2*F2+2*G2+H2))
      E1: k1 of B | k2 of B | k3 of B | k4 of B
      E2:E402: =Model!$B$1*B2*(1-B2/Model!$B$2)
      F2:F402: =Model!$B$1*(B2+Model!$B$4/2*E2)*(1-(B2+Model!$B$4/2*E2)/Model!$B$2)
      G2:G402: =Model!$B$1*(B2+Model!$B$4/2*F2)*(1-(B2+Model!$B$4/2*F2)/Model!$B$2)
      H2:H402: =Model!$B$1*(B2+Model!$B$4*G2)*(1-(B2+Model!$B$4*G2)/Model!$B$2)
      C1: ="from "&ROUND(C2,3)
      C2: =0.5*Model!$B$2
      C3:C402: =MAX(0,C2+Model!$B$4/6*(I2+2*J2+2*K2+L2))
      I1: k1 of C | k2 of C | k3 of C | k4 of C
      I2:I402: =Model!$B$1*C2*(1-C2/Model!$B$2)
      J2:J402: =Model!$B$1*(C2+Model!$B$4/2*I2)*(1-(C2+Model!$B$4/2*I2)/Model!$B$2)
      K2:K402: =Model!$B$1*(C2+Model!$B$4/2*J2)*(1-(C2+Model!$B$4/2*J2)/Model!$B$2)
      L2:L402: =Model!$B$1*(C2+Model!$B$4*K2)*(1-(C2+Model!$B$4*K2)/Model!$B$2)
      D1: ="from "&ROUND(D2,3)
      D2: =1.5*Model!$B$2
      D3:D402: =MAX(0,D2+Model!$B$4/6*(M2+2*N2+2*O2+P2))
      M1: k1 of D | k2 of D | k3 of D | k4 of D
      M2:M402: =Model!$B$1*D2*(1-D2/Model!$B$2)
      N2:N402: =Model!$B$1*(D2+Model!$B$4/2*M2)*(1-(D2+Model!$B$4/2*M2)/Model!$B$2)
      O2:O402: =Model!$B$1*(D2+Model!$B$4/2*N2)*(1-(D2+Model!$B$4/2*N2)/Model!$B$2)
      P2:P402: =Model!$B$1*(D2+Model!$B$4*O2)*(1-(D2+Model!$B$4*O2)/Model!$B$2)
    headings: A1:P1
  Rate:
    cells:
      A1: point | x | dx/dt
      A2: 0
      A3:A50: =A2+1
      B2:C50: =Model!$B$2*A2/40 | =Model!$B$1*B2*(1-B2/Model!$B$2)
    headings: A1:C1
charts:
  - title: Several starts
    x: {title: time t, cells: A7:A407}
    y: {title: population x, min: 0}
    series:
      - {name: from x0, y: D7:D407}
      - {name: "=Others!B1", y: "Others!B2:B402", style: dashed}
      - {name: "=Others!C1", y: "Others!C2:C402", style: dashed}
      - {name: "=Others!D1", y: "Others!D2:D402", style: dashed}
  - title: Methods
    x: {title: time t, cells: A7:A407}
    y: {title: population x, min: 0}
    series:
      - {name: =D6, y: D7:D407}
      - {name: =C6, y: C7:C407}
      - {name: =E6, y: E7:E407, style: dashed}
  - title: Rate
    sheet: Rate
    x: {title: population x, cells: B2:B50}
    y: {title: dx/dt}
    series:
      - {name: =C1, y: C2:C50}
  - title: Against exponential
    x: {title: time t, cells: A7:A407}
    y: {title: population x, log: true}
    series:
      - {name: logistic, y: D7:D407}
      - {name: exponential, y: K7:K407, style: dashed}
