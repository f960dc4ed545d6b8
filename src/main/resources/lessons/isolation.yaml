title: Too few to recover
summary: Below a threshold mates are too hard to find, and the population slides to nothing.
equations: dx/dt = r x (1 - x/K) (x - threshold)

story: |
  Animals that are spread too thinly do not meet, and more of them die than are born. This is the Allee effect. The
  equilibria 0 and K are both stable, and the threshold between them is not, so the start decides the fate.
assumptions: |
  - Growth per head is negative below the threshold and above K.
  - The threshold lies between 0 and K.
questions:
  - ask: Start exactly at the threshold. Would a real population stay there?
    answer: No. The sheet stays because nothing disturbs it. Start at 0.39 or 0.41 and it leaves.
  - ask: A reserve can release 0.6 in all. Is it better to stock one site or two?
    answer: One. A single group of 0.6 grows to K, while two groups of 0.3 both die out.
watch: |
  Here scaled time is τ = r K t and not r t. The extra factor is a population, so *r* has other units than in the logistic model.
building: |
  Euler's method, in column C, adds dt times the present rate. Runge-Kutta, in column D, tries the rate four times across
  the step (k1 to k4) and adds their weighted mean. `MAX` keeps a population that has reached 0 there. There is no
  formula for x(t), so column E shows how far the two methods differ.

parameters:
  r: {cell: B1, value: 1, slider: [0.05, 3, 0.05], meaning: growth rate when small}
  K: {cell: B2, value: 1, slider: [0.5, 5, 0.05], meaning: carrying capacity}
  threshold: {cell: B3, value: 0.4, slider: [0, 1, 0.01], meaning: least population that grows}
  x0: {cell: B4, value: 0.5, slider: [0, 2, 0.01], meaning: population at the start}
  dt: {cell: B5, value: 0.05, slider: [0.01, 0.5, 0.01], meaning: length of a step}
sets:
  recovers: {title: Recovers}
  on-the-edge: {title: On the edge, x0: 0.4}
  dies-out: {title: Dies out, x0: 0.3}
  real-units: {title: Cranes, r: 0.002, K: 500, threshold: 100, x0: 120}
steps: [{start: A8:J8}, {start: "Others!A2:P2"}]
exercise: [A9:A408, C8:C408]

sheets:
  Model:
    widths: {A: 9, B: 7, C:E: 11, F: 13, G:J: 11}
    cells:
      F1: |
        stable at 0 and | =MAX($B$2,$B$3)
        unstable at | =MIN($B$2,$B$3)
        fate | =IF($B$4=G2,"stays",IF($B$4>G2,"recovers","dies out"))
      A6: =IF(3*$B$1*$B$5*MAX(1.2*$B$2,$B$4,$B$3)^2/$B$2>1.5,"The step is too large for these rates. Lower dt.","")
      A7: t | τ | Euler | Runge-Kutta | difference | n = x / K | k1 | k2 | k3 | k4
      A8: 0 | | =$B$4 | =$B$4
      A9:A408: =A8+$B$5
      B8:B408: =$B$1*$B$2*A8
      C9:C408: =MAX(0,C8+$B$5*($B$1*C8*(1-C8/$B$2)*(C8-$B$3)))
      D9:D408: =MAX(0,D8+$B$5/6*(G8+2*H8+2*I8+J8))
      E8:E408: =C8-D8
      F8:F408: =D8/$B$2
      G8:G408: =$B$1*D8*(1-D8/$B$2)*(D8-$B$3)
      H8:H408: =$B$1*(D8+$B$5/2*G8)*(1-(D8+$B$5/2*G8)/$B$2)*((D8+$B$5/2*G8)-$B$3)
      I8:I408: =$B$1*(D8+$B$5/2*H8)*(1-(D8+$B$5/2*H8)/$B$2)*((D8+$B$5/2*H8)-$B$3)
      J8:J408: =$B$1*(D8+$B$5*I8)*(1-(D8+$B$5*I8)/$B$2)*((D8+$B$5*I8)-$B$3)
    headings: A7:J7
    warnings: A6
  Others:
    widths: {A: 6, B:D: 12, E:P: 10}
    cells:
      A1: t
      A2: 0
      A3:A402: =A2+Model!$B$5
      B1: ="from "&ROUND(B2,3)
      B2: =0.3*Model!$B$2
      B3:B402: =MAX(0,B2+Model!$B$5/6*(E2+2*F2+2*G2+H2))
      E1: k1 of B | k2 of B | k3 of B | k4 of B
      E2:E402: =Model!$B$1*B2*(1-B2/Model!$B$2)*(B2-Model!$B$3)
      F2:F402: =Model!$B$1*(B2+Model!$B$5/2*E2)*(1-(B2+Model!$B$5/2*E2)/Model!$B$2)*((B2+Model!$B$5/2*E2)-Model!$B$3)
      G2:G402: =Model!$B$1*(B2+Model!$B$5/2*F2)*(1-(B2+Model!$B$5/2*F2)/Model!$B$2)*((B2+Model!$B$5/2*F2)-Model!$B$3)
      H2:H402: =Model!$B$1*(B2+Model!$B$5*G2)*(1-(B2+Model!$B$5*G2)/Model!$B$2)*((B2+Model!$B$5*G2)-Model!$B$3)
      C1: ="from "&ROUND(C2,3)
      C2: =Model!$B$3
      C3:C402: =MAX(0,C2+Model!$B$5/6*(I2+2*J2+2*K2+L2))
      I1: k1 of C | k2 of C | k3 of C | k4 of C
      I2:I402: =Model!$B$1*C2*(1-C2/Model!$B$2)*(C2-Model!$B$3)
      J2:J402: =Model!$B$1*(C2+Model!$B$5/2*I2)*(1-(C2+Model!$B$5/2*I2)/Model!$B$2)*((C2+Model!$B$5/2*I2)-Model!$B$3)
      K2:K402: =Model!$B$1*(C2+Model!$B$5/2*J2)*(1-(C2+Model!$B$5/2*J2)/Model!$B$2)*((C2+Model!$B$5/2*J2)-Model!$B$3)
      L2:L402: =Model!$B$1*(C2+Model!$B$5*K2)*(1-(C2+Model!$B$5*K2)/Model!$B$2)*((C2+Model!$B$5*K2)-Model!$B$3)
      D1: ="from "&ROUND(D2,3)
      D2: =1.2*Model!$B$2
      D3:D402: =MAX(0,D2+Model!$B$5/6*(M2+2*N2+2*O2+P2))
      M1: k1 of D | k2 of D | k3 of D | k4 of D
      M2:M402: =Model!$B$1*D2*(1-D2/Model!$B$2)*(D2-Model!$B$3)
      N2:N402: =Model!$B$1*(D2+Model!$B$5/2*M2)*(1-(D2+Model!$B$5/2*M2)/Model!$B$2)*((D2+Model!$B$5/2*M2)-Model!$B$3)
      O2:O402: =Model!$B$1*(D2+Model!$B$5/2*N2)*(1-(D2+Model!$B$5/2*N2)/Model!$B$2)*((D2+Model!$B$5/2*N2)-Model!$B$3)
      P2:P402: =Model!$B$1*(D2+Model!$B$5*O2)*(1-(D2+Model!$B$5*O2)/Model!$B$2)*((D2+Model!$B$5*O2)-Model!$B$3)
    headings: A1:P1
  Rate:
    cells:
      A1: point | x | dx/dt
      A2: 0
      A3:A50: =A2+1
      B2:C50: =Model!$B$2*A2/40 | =Model!$B$1*B2*(1-B2/Model!$B$2)*(B2-Model!$B$3)
    headings: A1:C1
charts:
  - title: Several starts
    x: {title: time t, cells: A8:A408}
    y: {title: population x, min: 0}
    series:
      - {name: from x0, y: D8:D408}
      - {name: "=Others!B1", y: "Others!B2:B402", style: dashed}
      - {name: "=Others!C1", y: "Others!C2:C402", style: dashed}
      - {name: "=Others!D1", y: "Others!D2:D402", style: dashed}
  - title: Methods
    x: {title: time t, cells: A8:A408}
    y: {title: population x, min: 0}
    series:
      - {name: =D7, y: D8:D408}
      - {name: =C7, y: C8:C408}
  - title: Rate
    sheet: Rate
    x: {title: population x, cells: B2:B50}
    y: {title: dx/dt}
    series:
      - {name: =C1, y: C2:C50}
