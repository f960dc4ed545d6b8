title: Hares and lynx
summary: Predator and prey chase each other round a closed loop, and Euler's method falls off it.
equations: |
  dx/dt = a x - b x y
  dy/dt = d x y - c y

story: |
  Hares (*x*) multiply and lynx (*y*) starve, except when they meet, which happens in proportion to x · y. Many hares feed
  more lynx, more lynx leave fewer hares, and round it goes. The quantity V = d x − c ln x + b y − a ln y never changes, so
  each start has a closed loop of its own around the point (c / d, a / b).
assumptions: |
  - Only lynx limit the hares, and lynx eat nothing else.
  - A lynx is never full.
building: |
  Columns B and C take a Runge-Kutta step from the eight stages in G to N. Each stage needs both populations of the stage
  before. Columns E and F are Euler's method, for comparison. Column D is V, which tests the method.
questions:
  - ask: Which peaks first?
    answer: The hares. The lynx keep growing for as long as there are more than c / d hares, so their peak comes later.
  - ask: Raise the hares' growth rate a. Who gains at the equilibrium?
    answer: The lynx. The hares' level c / d holds only the lynx's constants.
  - ask: In the phase plane, why does Euler's path spiral out?
    answer: Each step follows the tangent, which always leads outside a loop. A smaller dt slows the drift, but never ends it.
watch: |
  These cycles are not stable, only neutral. After a disturbance the populations stay on the new loop.

parameters:
  a: {cell: B1, value: 1, slider: [0.1, 2, 0.05], meaning: growth of hares alone}
  b: {cell: B2, value: 0.1, slider: [0.02, 0.3, 0.01], meaning: hares lost per meeting}
  c: {cell: B3, value: 1.5, slider: [0.1, 2, 0.05], meaning: decline of lynx alone}
  d: {cell: B4, value: 0.075, slider: [0.02, 0.2, 0.005], meaning: lynx gained per meeting}
  x0: {cell: B5, value: 10, slider: [1, 50, 1], meaning: hares at the start}
  y0: {cell: B6, value: 5, slider: [1, 30, 1], meaning: lynx at the start}
  dt: {cell: B7, value: 0.05, slider: [0.01, 0.2, 0.01], meaning: length of a step}
sets:
  cycles: {title: Cycles}
  small: {title: Small cycles, x0: 17, y0: 9}
  at-rest: {title: At rest, x0: 20, y0: 10}
steps: {start: A10:N10}
exercise: [A11:A310, E10:F310]

sheets:
  Model:
    widths: {A: 7, B:E: 10, F: 13, G:N: 10}
    cells:
      F1: |
        hares at rest | =$B$3/$B$4
        lynx at rest | =$B$1/$B$2
        small period | =2*PI()/SQRT($B$1*$B$3)
      A8: =IF(IFERROR(OR(MAX(D10:D310)-MIN(D10:D310)>0.01,MIN(E10:F310)<=0),TRUE),"The step is too large for these rates. Lower dt.","")
      A9: t | x | y | V | Euler x | Euler y | k1 x | k1 y | k2 x | k2 y | k3 x | k3 y | k4 x | k4 y
      A10: 0 | =$B$5 | =$B$6 | | =$B$5 | =$B$6
      A11:A310: =A10+$B$7
      B11:C310: =B10+$B$7/6*(G10+2*I10+2*K10+M10) | =C10+$B$7/6*(H10+2*J10+2*L10+N10)
      D10:D310: =$B$4*B10-$B$3*LN(B10)+$B$2*C10-$B$1*LN(C10)
      E11:E310: =MAX(0,E10+$B$7*($B$1*E10-$B$2*E10*F10))
      F11:F310: =MAX(0,F10+$B$7*($B$4*E10*F10-$B$3*F10))
      G10:G310: =$B$1*B10-$B$2*B10*C10
      H10:H310: =$B$4*B10*C10-$B$3*C10
      I10:I310: =$B$1*(B10+$B$7/2*G10)-$B$2*(B10+$B$7/2*G10)*(C10+$B$7/2*H10)
      J10:J310: =$B$4*(B10+$B$7/2*G10)*(C10+$B$7/2*H10)-$B$3*(C10+$B$7/2*H10)
      K10:K310: =$B$1*(B10+$B$7/2*I10)-$B$2*(B10+$B$7/2*I10)*(C10+$B$7/2*J10)
      L10:L310: =$B$4*(B10+$B$7/2*I10)*(C10+$B$7/2*J10)-$B$3*(C10+$B$7/2*J10)
      M10:M310: =$B$1*(B10+$B$7*K10)-$B$2*(B10+$B$7*K10)*(C10+$B$7*L10)
      N10:N310: =$B$4*(B10+$B$7*K10)*(C10+$B$7*L10)-$B$3*(C10+$B$7*L10)
    headings: A9:N9
    warnings: A8
charts:
  - title: Over time
    x: {title: time t, cells: A10:A310}
    y: {title: animals}
    series:
      - {name: hares, y: B10:B310}
      - {name: lynx, y: C10:C310, style: dashed}
  - title: Phase plane
    x: {title: hares, cells: B10:B310}
    y: {title: lynx}
    series:
      - {name: Runge-Kutta, y: C10:C310}
      - {name: Euler, x: E10:E310, y: F10:F310, style: dashed}
