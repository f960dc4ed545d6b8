title: Sweden, 1750 to 1960
summary: Take logarithms, fit a straight line, and two centuries come down to one rate.
equations: P = P0 e^(s t)

story: |
  If a population grows by the share *r* every year, it follows P0 · e<sup>st</sup> with s = ln(1 + r). Then ln P is a
  straight line in *t*, and least squares finds the line that misses the counts by the least. For Sweden, in millions,
  it gives 0.72% a year.
assumptions: |
  - Births, deaths and migration add up to the same share in every year.
  - A miss of 1% counts the same in every year, which is what fitting the logarithm means.

  In the Fit tab, vary both of your constants with log residuals to find the same line.
questions:
  - ask: How long did Sweden take to double?
    answer: About 96 years, which is ln 2 / s.
  - ask: P0 is 5.5 millionths of a million. Were there five Swedes?
    answer: P0 is the curve's value in year 0, seventeen centuries before the first count. It only places the line.
  - ask: Can your own curve reach a smaller RMSE than the best line?
    answer: Yes, a little. The line is best for ln P, while the RMSE measures misses in people.
watch: |
  The slope *s* is not the yearly share *r*, though they are close when both are small: r = e<sup>s</sup> − 1.
building: |
  The Line sheet takes x = year and y = ln P, and averages x, y, x² and xy. The slope is
  (mean xy − mean x · mean y) / (mean x² − (mean x)²), and `SLOPE` and `INTERCEPT` beside it confirm the result. Column C
  of the Model sheet is that curve. Column E is a curve of your own, which the sliders move.

parameters:
  rate: {cell: B1, value: 0.006, slider: [0, 0.015, 0.0001], meaning: s of your own curve}
  first: {cell: B2, value: 1.76, slider: [0.5, 20, 0.01], meaning: millions in 1750 on your own curve}
sets:
  guess: {title: A guess}
  through-ends: {title: Through both ends, rate: 0.0069}
  too-fast: {title: Too fast, rate: 0.009}
exercise: [E6:F16]

sheets:
  Model:
    widths: {A: 7, B:F: 12}
    cells:
      C3: RMSE | =SQRT(SUMSQ(D6:D16)/COUNT(D6:D16)) | RMSE | =SQRT(SUMSQ(F6:F16)/COUNT(F6:F16))
      A5: year | observed | best line | residual | your model | residual
      A6: |
        1750 | 1.76
        1770 | 2.03
        1790 | 2.158
        1810 | 2.378
        1830 | 2.888
        1850 | 3.48
        1870 | 4.17
        1890 | 4.785
        1910 | 5.522
        1930 | 6.14
        1960 | 7.49
      C6:D16: =Line!$H$9*EXP(Line!$H$7*A6) | =B6-C6
      E6:F16: =$B$2*EXP($B$1*(A6-1750)) | =B6-E6
    headings: A5:F5
  Line:
    widths: {A: 6, B: 9, C:D: 10, E:F: 2, G: 12, H:I: 12}
    cells:
      A1: x | y | x² | xy
      A2:D12: =Model!A6 | =LN(Model!B6) | =A2^2 | =A2*B2
      G1: Least squares | by hand | built in
      G2: |
        mean x | =AVERAGE(A2:A12)
        mean y | =AVERAGE(B2:B12)
        mean x² | =AVERAGE(C2:C12)
        mean xy | =AVERAGE(D2:D12)
      G7: |
        s | =(H5-H2*H3)/(H4-H2^2) | =SLOPE(B2:B12,A2:A12)
        ln P0 | =H3-H7*H2 | =INTERCEPT(B2:B12,A2:A12)
        P0 | =EXP(H8) | =EXP(I8)
        r | =EXP(H7)-1 | =EXP(I7)-1
        R² | =H7^2*(H4-H2^2)/VARP(B2:B12) | =RSQ(B2:B12,A2:A12)
    headings: [A1:D1, G1:I1]
charts:
  - title: Data and curves
    x: {title: year, cells: A6:A16}
    y: {title: millions}
    series:
      - {name: =B5, y: B6:B16, style: points}
      - {name: =C5, y: C6:C16}
      - {name: =E5, y: E6:E16, style: dashed}
  - title: Log axis
    x: {title: year, cells: A6:A16}
    y: {title: millions, log: true}
    series:
      - {name: =B5, y: B6:B16, style: points}
      - {name: =C5, y: C6:C16}
      - {name: =E5, y: E6:E16, style: dashed}
  - title: Residuals
    x: {title: year, cells: A6:A16}
    y: {title: observed less model}
    series:
      - {name: =C5, y: D6:D16, style: both}
      - {name: =E5, y: F6:F16, style: both}
