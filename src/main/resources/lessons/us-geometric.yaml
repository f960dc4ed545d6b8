title: The United States, geometrically
summary: A fit with R² of 0.96 that is wrong by a hundred million people.
equations: P = P0 e^(s t)

story: |
  The method that suits Sweden is tried on the censuses of the United States, in millions. The best line through ln P
  rises by 2% a year and explains 96% of the variation. Yet in 1990 its curve is 108 million too high.
assumptions: |
  - The population grows by the same share in every year. The residuals show that it did not.
  - A miss of 1% counts the same in every year.

  In the Fit tab, compare plain with log residuals: they give different curves.
questions:
  - ask: Open the log chart. What do the points do that a straight line cannot?
    answer: They bend. Growth was about 3% a year until 1860, and about 1% at the end.
  - ask: Choose “The early rate”. What would it have forecast for 1990?
    answer: More than 1,500 million, six times the count. The Verhulst lesson lets growth slow down instead.
watch: |
  A high R² does not make a model right. The residuals of a good model scatter around 0, and these run in long arcs.
building: |
  The Line sheet takes x = year and y = ln P, and averages x, y, x² and xy. The slope is
  (mean xy − mean x · mean y) / (mean x² − (mean x)²), and `SLOPE` and `INTERCEPT` beside it confirm the result. Column C
  of the Model sheet is that curve. Column E is a curve of your own, which the sliders move.

parameters:
  rate: {cell: B1, value: 0.022, slider: [0, 0.035, 0.0001], meaning: s of your own curve}
  first: {cell: B2, value: 3.79, slider: [0.5, 20, 0.01], meaning: millions in 1790 on your own curve}
sets:
  guess: {title: A guess}
  early: {title: The early rate, rate: 0.0302}
  through-ends: {title: Through both ends, rate: 0.0209}
exercise: [E6:F24]

sheets:
  Model:
    widths: {A: 7, B:F: 12}
    cells:
      C3: RMSE | =SQRT(SUMSQ(D6:D24)/COUNT(D6:D24)) | RMSE | =SQRT(SUMSQ(F6:F24)/COUNT(F6:F24))
      A5: year | observed | best line | residual | your model | residual
      A6: |
        1790 | 3.79
        1820 | 9.6
        1830 | 12.9
        1840 | 17.1
        1850 | 23.2
        1860 | 31.4
        1870 | 38.6
        1880 | 50.2
        1890 | 62.9
        1900 | 76.0
        1910 | 92.0
        1920 | 106.5
        1930 | 123.2
        1940 | 132.0
        1950 | 151.3
        1960 | 179.3
        1970 | 203.3
        1980 | 226.54
        1990 | 248.7
      C6:D24: =Line!$H$9*EXP(Line!$H$7*A6) | =B6-C6
      E6:F24: =$B$2*EXP($B$1*(A6-1790)) | =B6-E6
    headings: A5:F5
  Line:
    widths: {A: 6, B: 9, C:D: 10, E:F: 2, G: 12, H:I: 12}
    cells:
      A1: x | y | x² | xy
      A2:D20: =Model!A6 | =LN(Model!B6) | =A2^2 | =A2*B2
      G1: Least squares | by hand | built in
      G2: |
        mean x | =AVERAGE(A2:A20)
        mean y | =AVERAGE(B2:B20)
        mean x² | =AVERAGE(C2:C20)
        mean xy | =AVERAGE(D2:D20)
      G7: |
        s | =(H5-H2*H3)/(H4-H2^2) | =SLOPE(B2:B20,A2:A20)
        ln P0 | =H3-H7*H2 | =INTERCEPT(B2:B20,A2:A20)
        P0 | =EXP(H8) | =EXP(I8)
        r | =EXP(H7)-1 | =EXP(I7)-1
        R² | =H7^2*(H4-H2^2)/VARP(B2:B20) | =RSQ(B2:B20,A2:A20)
    headings: [A1:D1, G1:I1]
charts:
  - title: Data and curves
    x: {title: year, cells: A6:A24}
    y: {title: millions}
    series:
      - {name: =B5, y: B6:B24, style: points}
      - {name: =C5, y: C6:C24}
      - {name: =E5, y: E6:E24, style: dashed}
  - title: Log axis
    x: {title: year, cells: A6:A24}
    y: {title: millions, log: true}
    series:
      - {name: =B5, y: B6:B24, style: points}
      - {name: =C5, y: C6:C24}
      - {name: =E5, y: E6:E24, style: dashed}
  - title: Residuals
    x: {title: year, cells: A6:A24}
    y: {title: observed less model}
    series:
      - {name: =C5, y: D6:D24, style: both}
      - {name: =E5, y: F6:F24, style: both}
