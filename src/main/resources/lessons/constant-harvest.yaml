title: A fixed catch
summary: Take the same amount every year, and past a critical catch nothing can save the stock.
equations: dx/dt = r x (1 - x/K) - H

story: |
  A fishery takes H from a logistic stock in each unit of time. The stock can rest where its growth equals the catch. With
  h = H / (r K), that is at n = (1 ± √(1 − 4h)) / 2. The upper equilibrium is stable, and the lower one is a threshold. As
  the catch rises they move together, meet at H = r K / 4, and are gone.
assumptions: |
  - The catch is the same however few fish are left.
  - The stock grows logistically.
questions:
  - ask: With h = 0.16, which starts survive?
    answer: Those at or above the lower equilibrium, 0.2. From 0.1 the stock is gone at t = 0.93.
  - ask: The largest catch that can last is r K / 4. Why is it a bad quota?
    answer: The stock rests at K / 2, but after the smallest loss it grows less than the catch, and slides to 0.
  - ask: Choose “Too much”. Does the collapse give a warning?
    answer: Little. From 0.8 the stock lingers near one half for several units of time, and then falls fast, to be gone at 9.3.
watch: |
  At the critical catch, one half is only semi-stable: it attracts from above and repels from below. And a smaller catch
  is not safe for every stock, as a start under the lower equilibrium still dies out.
building: |
  Euler's method, in column C, adds dt times the present rate. Runge-Kutta, in column D, tries the rate four times across
  the step (k1 to k4) and adds their weighted mean. `MAX` keeps a population that has reached 0 there. Column E is the
  exact solution, which takes a tanh, a straight line or a tan from column K as h is below, at or above 1/4.

parameters:
  r: {cell: B1, value: 1, slider: [0.05, 3, 0.05], meaning: growth rate when small}
  K: {cell: B2, value: 1, slider: [0.5, 5, 0.05], meaning: carrying capacity}
  H: {cell: B3, value: 0.16, slider: [0, 0.5, 0.005], meaning: catch per unit of time}
  x0: {cell: B4, value: 1, slider: [0, 2, 0.01], meaning: population at the start}
  dt: {cell: B5, value: 0.05, slider: [0.01, 0.5, 0.01], meaning: length of a step}
sets:
  below: {title: "Safe, h = 0.16"}
  critical: {title: "Critical, h = 0.25", H: 0.25}
  above: {title: "Too much, h = 0.3", H: 0.3}
  real-units: {title: A cod stock, r: 0.5, K: 2000, H: 200, x0: 1000}
steps: [{start: A8:K8}, {start: "Others!A2:P2"}]
exercise: [A9:A408, C8:C408]

sheets:
  Model:
    widths: {A: 9, B: 7, C:E: 11, F: 13, G:K: 11}
    cells:
      F1: |
        h = H / (rK) | =$B$3/($B$1*$B$2)
        critical H | =$B$1*$B$2/4
        stable at | =IF(G1>0.25,"none",$B$2*(1+SQRT(ABS(1-4*G1)))/2)
        threshold | =IF(G1>0.25,"none",$B$2-G3)
        gone at t | =IF(G1>0.25,ATAN2(G1-$B$4/$B$2/2,SQRT(G1-0.25)*$B$4/$B$2)/SQRT(G1-0.25)/$B$1,IF(ROUND($B$4/$B$2-G4/$B$2,12)>=0,"never",IF(G1=0.25,$B$4/($B$2/4-$B$4/2)/$B$1,LN((1-$B$4/G3)/(1-$B$4/G4))*$B$2/(G3-G4)/$B$1)))
      A6: =IF($B$1*$B$5*MAX(1,2*$B$4/$B$2)>1,"The step is too large for these rates. Lower dt.","")
      A7: t | τ | Euler | Runge-Kutta | exact | n = x / K | k1 | k2 | k3 | k4 | bent time
      A8: 0 | | =$B$4 | =$B$4
      A9:A408: =A8+$B$5
      B8:B408: =$B$1*A8
      C9:C408: =MAX(0,C8+$B$5*($B$1*C8*(1-C8/$B$2)-$B$3))
      D9:D408: =MAX(0,D8+$B$5/6*(G8+2*H8+2*I8+J8))
      E8:E408: =IF(A8>=$G$5,0,IF($B$4=$G$4,$B$4,$B$2/2+$B$2*($B$4/$B$2-0.5+(0.25-$G$1)*K8)/(1+($B$4/$B$2-0.5)*K8)))
      F8:F408: =D8/$B$2
      G8:G408: =$B$1*D8*(1-D8/$B$2)-$B$3
      H8:H408: =$B$1*(D8+$B$5/2*G8)*(1-(D8+$B$5/2*G8)/$B$2)-$B$3
      I8:I408: =$B$1*(D8+$B$5/2*H8)*(1-(D8+$B$5/2*H8)/$B$2)-$B$3
      J8:J408: =$B$1*(D8+$B$5*I8)*(1-(D8+$B$5*I8)/$B$2)-$B$3
      K8:K408: =IF($G$1=0.25,B8,IF($G$1<0.25,TANH(SQRT(0.25-$G$1)*B8),TAN(SQRT($G$1-0.25)*B8))/SQRT(ABS(0.25-$G$1)))
    headings: A7:K7
    warnings: A6
  Others:
    widths: {A: 6, B:D: 12, E:P: 10}
    cells:
      A1: t
      A2: 0
      A3:A402: =A2+Model!$B$5
      B1: ="from "&ROUND(B2,3)
      B2: =0.1*Model!$B$2
      B3:B402: =MAX(0,B2+Model!$B$5/6*(E2+2*F2+2*G2+H2))
      E1: k1 of B | k2 of B | k3 of B | k4 of B
      E2:E402: =Model!$B$1*B2*(1-B2/Model!$B$2)-Model!$B$3
      F2:F402: =Model!$B$1*(B2+Model!$B$5/2*E2)*(1-(B2+Model!$B$5/2*E2)/Model!$B$2)-Model!$B$3
      G2:G402: =Model!$B$1*(B2+Model!$B$5/2*F2)*(1-(B2+Model!$B$5/2*F2)/Model!$B$2)-Model!$B$3
      H2:H402: =Model!$B$1*(B2+Model!$B$5*G2)*(1-(B2+Model!$B$5*G2)/Model!$B$2)-Model!$B$3
      C1: ="from "&ROUND(C2,3)
      C2: =0.3*Model!$B$2
      C3:C402: =MAX(0,C2+Model!$B$5/6*(I2+2*J2+2*K2+L2))
      I1: k1 of C | k2 of C | k3 of C | k4 of C
      I2:I402: =Model!$B$1*C2*(1-C2/Model!$B$2)-Model!$B$3
      J2:J402: =Model!$B$1*(C2+Model!$B$5/2*I2)*(1-(C2+Model!$B$5/2*I2)/Model!$B$2)-Model!$B$3
      K2:K402: =Model!$B$1*(C2+Model!$B$5/2*J2)*(1-(C2+Model!$B$5/2*J2)/Model!$B$2)-Model!$B$3
      L2:L402: =Model!$B$1*(C2+Model!$B$5*K2)*(1-(C2+Model!$B$5*K2)/Model!$B$2)-Model!$B$3
      D1: ="from "&ROUND(D2,3)
      D2: =0.5*Model!$B$2
      D3:D402: =MAX(0,D2+Model!$B$5/6*(M2+2*N2+2*O2+P2))
      M1: k1 of D | k2 of D | k3 of D | k4 of D
      M2:M402: =Model!$B$1*D2*(1-D2/Model!$B$2)-Model!$B$3
      N2:N402: =Model!$B$1*(D2+Model!$B$5/2*M2)*(1-(D2+Model!$B$5/2*M2)/Model!$B$2)-Model!$B$3
      O2:O402: =Model!$B$1*(D2+Model!$B$5/2*N2)*(1-(D2+Model!$B$5/2*N2)/Model!$B$2)-Model!$B$3
      P2:P402: =Model!$B$1*(D2+Model!$B$5*O2)*(1-(D2+Model!$B$5*O2)/Model!$B$2)-Model!$B$3
    headings: A1:P1
  Rate:
    cells:
      A1: point | x | dx/dt
      A2: 0
      A3:A50: =A2+1
      B2:C50: =Model!$B$2*A2/40 | =Model!$B$1*B2*(1-B2/Model!$B$2)-Model!$B$3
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
      - {name: =E7, y: E8:E408, style: dashed}
  - title: Rate
    sheet: Rate
    x: {title: population x, cells: B2:B50}
    y: {title: dx/dt}
    series:
      - {name: =C1, y: C2:C50}
