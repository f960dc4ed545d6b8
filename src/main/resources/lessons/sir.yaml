title: An epidemic
summary: Susceptible, infected, recovered. The outbreak turns before it runs out of people.
equations: |
  dS/dt = -beta S I / N
  dI/dt = beta S I / N - gamma I

story: |
  Each infected person (I) makes β infectious contacts a day, of which the share S / N are with someone susceptible. They
  recover (R) at the rate γ. One case among the susceptible thus causes R₀ = β / γ others. Cases rise while S is above
  N / R₀, and fall from then on.
assumptions: |
  - Everyone mixes evenly, and recovery gives lasting immunity.
  - Nobody is born, dies or travels during the outbreak.
building: |
  Columns B and C take a Runge-Kutta step from the eight stages in G to N. Each stage needs both populations of the stage
  before. Columns E and F are Euler's method, for comparison. The recovered are whoever is left of N.
questions:
  - ask: With R₀ = 3, how many are never infected?
    answer: About 59 of 1,000. The epidemic ends for lack of infected people, not for lack of susceptible ones.
  - ask: Choose “Fewer contacts”. What happens to the peak?
    answer: It falls from about 300 cases to about 64, and comes much later.
  - ask: What share must be immune beforehand to prevent an outbreak?
    answer: 1 − 1 / R₀, which is two thirds. Choose “Vaccinated” to see it.
watch: |
  Herd immunity marks the peak, not the end. Those who are ill at that moment go on to infect many more.

parameters:
  beta: {cell: B1, value: 0.3, slider: [0.02, 1, 0.01], symbol: β, meaning: infectious contacts a day}
  gamma: {cell: B2, value: 0.1, slider: [0.02, 0.5, 0.01], symbol: γ, meaning: share who recover each day}
  N: {cell: B3, value: 1000, slider: [1000, 5000, 50], meaning: people in all}
  immune: {cell: B4, value: 0, slider: [0, 0.9, 0.01], meaning: share immune at the start}
  I0: {cell: B5, value: 1, slider: [1, 100, 1], meaning: infected at the start}
  dt: {cell: B6, value: 0.5, slider: [0.05, 2, 0.05], meaning: days in a step}
sets:
  outbreak: {title: Outbreak}
  fewer-contacts: {title: Fewer contacts, beta: 0.15}
  no-outbreak: {title: No outbreak, beta: 0.08, I0: 50}
  vaccinated: {title: Vaccinated, immune: 0.7, I0: 20}
steps: {start: A9:N9}
exercise: [A10:A409, E9:F409]

sheets:
  Model:
    widths: {A: 7, B:E: 10, F: 13, G:N: 10}
    cells:
      F1: |
        R₀ | =$B$1/$B$2
        S at the peak | =$B$3/G1
        peak of I | =IF(B9>G2,$B$5+B9-G2-G2*LN(B9/G2),$B$5)
      A7: =IF(IFERROR($B$6*MAX($B$1,$B$2)>1,TRUE),"The step is too large for these rates. Lower dt.","")
      A8: t | S | I | R | Euler S | Euler I | k1 S | k1 I | k2 S | k2 I | k3 S | k3 I | k4 S | k4 I
      A9: 0 | =$B$3*(1-$B$4)-$B$5 | =$B$5 | | =B9 | =$B$5
      A10:A409: =A9+$B$6
      B10:C409: =B9+$B$6/6*(G9+2*I9+2*K9+M9) | =C9+$B$6/6*(H9+2*J9+2*L9+N9)
      D9:D409: =$B$3-B9-C9
      E10:E409: =MAX(0,E9+$B$6*(-$B$1*E9*F9/$B$3))
      F10:F409: =MAX(0,F9+$B$6*($B$1*E9*F9/$B$3-$B$2*F9))
      G9:G409: =-$B$1*B9*C9/$B$3
      H9:H409: =$B$1*B9*C9/$B$3-$B$2*C9
      I9:I409: =-$B$1*(B9+$B$6/2*G9)*(C9+$B$6/2*H9)/$B$3
      J9:J409: =$B$1*(B9+$B$6/2*G9)*(C9+$B$6/2*H9)/$B$3-$B$2*(C9+$B$6/2*H9)
      K9:K409: =-$B$1*(B9+$B$6/2*I9)*(C9+$B$6/2*J9)/$B$3
      L9:L409: =$B$1*(B9+$B$6/2*I9)*(C9+$B$6/2*J9)/$B$3-$B$2*(C9+$B$6/2*J9)
      M9:M409: =-$B$1*(B9+$B$6*K9)*(C9+$B$6*L9)/$B$3
      N9:N409: =$B$1*(B9+$B$6*K9)*(C9+$B$6*L9)/$B$3-$B$2*(C9+$B$6*L9)
    headings: A8:N8
    warnings: A7
charts:
  - title: Day by day
    x: {title: day, cells: A9:A409}
    y: {title: people}
    series:
      - {name: susceptible, y: B9:B409, style: dashed}
      - {name: infected, y: C9:C409}
      - {name: recovered, y: D9:D409}
  - title: Phase plane
    x: {title: susceptible, cells: B9:B409}
    y: {title: infected}
    series:
      - {name: path, y: C9:C409}
