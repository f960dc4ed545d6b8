title: The Ricker model
summary: One formula, filled down, that settles, rings or never repeats as a single constant is turned up.
equations: x(n+1) = alpha x(n) e^(-beta x(n))

story: |
  A river holds *x* fish. With room to spare, each would leave α offspring for the next season. But the adults crowd
  the spawning beds and eat the young, so only the share e<sup>−βx</sup> of those survives.

  The population can rest where births and losses cancel, at ln α / β. Whether it gets there depends on the slope of
  the rule at that point, which is 1 − ln α.
assumptions: |
  - Generations do not overlap: the adults spawn once and die.
  - Nothing arrives, leaves or is caught.
  - α and β are the same in every season.
building: |
  The constants stand in B1 to B3. B6 holds `=$B$1*B5*EXP(-$B$2*B5)` and is filled down. In each row `B5` moves on to
  the cell above, while the `$` signs keep `$B$1` and `$B$2` in place.
questions:
  - ask: Set α to 6.535. What is new about the way that the population settles?
    answer: |
      It overshoots and swings back, a little less each time. The slope is now −0.877. Its sign makes the population
      change sides at every step, and as its size is below 1 the swings shrink. They begin at α = e ≈ 2.718.
  - ask: Raise α slowly. Where does the population stop settling?
    answer: At α = e² ≈ 7.389, where the slope passes −1. From there on it alternates between a high and a low season.
  - ask: Double β. Does that calm a population that swings?
    answer: No. It halves the equilibrium, but β is not in the slope, so it only sets the scale.
  - ask: What happens when α is below 1?
    answer: Even without crowding each fish leaves less than one successor, so the population dies out from any start.
watch: |
  A jagged chart is not proof of chaos. With α = 15.535 the run looks erratic, yet it closes in on a cycle of 10 seasons.
  Show 200 steps and compare rows that are ten apart.

parameters:
  alpha: {cell: B1, value: 1.535, slider: [0.1, 25, 0.005], symbol: α, meaning: offspring per adult without crowding}
  beta: {cell: B2, value: 0.000783, slider: [0.0001, 0.003, 0.000001], symbol: β, meaning: strength of crowding}
  x0: {cell: B3, value: 50, slider: [1, 5000, 1], meaning: population at the start}
sets:
  settles: {title: Settles, alpha: 1.535}
  oscillates: {title: Damped swings, alpha: 6.535}
  two-cycle: {title: Cycle of 2, alpha: 10}
  ten-cycle: {title: Cycle of 10, alpha: 15.535}
  chaos: {title: Chaos, alpha: 20}
  dies-out: {title: Dies out, alpha: 0.8}
steps: {start: A5:B5}
exercise: [A6:A45, B5:B45]

sheets:
  Model:
    widths: {A: 6, C: 3, D: 20}
    cells:
      A4: n | x
      A5: 0 | =$B$3
      A6:B45: =A5+1 | =$B$1*B5*EXP(-$B$2*B5)
      D4: Worked out
      D5: |
        equilibrium | =IF($B$1>1,LN($B$1)/$B$2,0)
        slope there | =IF($B$1>1,1-LN($B$1),$B$1)
        verdict | =IF(ABS(E6)<1,"stable",IF(ABS(E6)>1,"unstable","borderline"))
      D9: =IF(MIN(B1:B3)<0,"Negative values have no meaning here.","")
    headings: [A4:B4, D4:E4]
    warnings: D9
charts:
  - title: Population, season by season
    x: {title: season n, cells: A5:A45}
    y: {title: population x}
    series:
      - {name: =B4, y: B5:B45, style: both}
