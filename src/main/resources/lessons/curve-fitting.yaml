title: Fitting by hand
summary: Move one slider until the residuals are small, then let least squares finish the job.
equations: x = x0 e^(a t)

story: |
  A culture starts with 10 cells and is counted five times. The counts are made up for this lesson, with some noise in
  them. A *residual* is a count less the model's value, and the RMSE is the typical size of the residuals. Move *a* until
  the RMSE is below the tolerance.
assumptions: |
  - It is early, so crowding plays no part yet.
  - The start is known, and each count is about as uncertain as any other.
building: |
  C7 holds `=$B$2*EXP($B$1*A7)`, and D7 the residual. Column E squares it, so that misses above and below do not cancel.

  When you are close, open the Fit tab, vary only `a`, and press Fit.
questions:
  - ask: All the residuals are positive. Which way must a go?
    answer: Up, as the counts lie above the curve. Near the best value the residuals have mixed signs.
  - ask: Which values of a pass a tolerance of 2? What does the Fit tab give?
    answer: Those from about 0.496 to 0.505. The fit gives 0.5005 with a standard error of 0.0020.
  - ask: Can you meet a tolerance of 1?
    answer: No. The least RMSE is 1.26. What is left is the noise in the counts, and no value of *a* removes that.
watch: |
  The last count pulls hardest, because the curve is most sensitive to *a* there. Give an estimate with its error.

parameters:
  a: {cell: B1, value: 0.4, slider: [0, 1, 0.001], meaning: growth rate per hour}
  x0: {cell: B2, value: 10, slider: [1, 30, 0.1], meaning: cells at the start}
  tolerance: {cell: B3, value: 2, slider: [0.5, 10, 0.1], meaning: the RMSE to get below}
sets:
  too-slow: {title: Too slow}
  close: {title: Close, a: 0.5}
  too-fast: {title: Too fast, a: 0.56}
exercise: [C7:E11]

sheets:
  Model:
    widths: {A: 10, B:E: 11}
    cells:
      A6: t | observed | model | residual | squared
      A7: |
        1 | 17
        2 | 26
        3 | 46
        4 | 72
        5 | 123
      C7:E11: =$B$2*EXP($B$1*A7) | =B7-C7 | =D7^2
      D13: |
        SSE | =SUM(E7:E11)
        RMSE | =SQRT(E13/COUNT(E7:E11))
        verdict | =IF(E14<B3,"close enough","keep going")
    headings: A6:E6
  Curve:
    cells:
      A1: t | x
      A2: 0
      A3:A22: =A2+0.25
      B2:B22: =Model!$B$2*EXP(Model!$B$1*A2)
    headings: A1:B1
charts:
  - title: Counts and curve
    x: {title: hours, cells: A7:A11}
    y: {title: cells}
    series:
      - {name: =B6, y: B7:B11, style: points}
      - {name: =C6, x: "Curve!A2:A22", y: "Curve!B2:B22"}
  - title: Residuals
    x: {title: hours, cells: A7:A11}
    y: {title: observed less model}
    series:
      - {name: =D6, y: D7:D11, style: points}
