title: Verhulst and the census
summary: Growth that slows towards a ceiling, held against two centuries of counts.
equations: P(n+1) = (1 + r) P(n) / (1 + r P(n)/K)

story: |
  A small population grows by the share *r* in a step, and one of size K does not grow at all. Between them the curve is
  an S that never overshoots. Here a step is ten years from 1790, and the counts are those of the United States, in millions.
assumptions: |
  - *r* and K stay the same for two centuries, although the country's land, medicine and immigration did not.
  - The count of 1790 is exact, unless you let P0 move too.
building: |
  B8 holds `=(1+$B$2)*B7/(1+$B$2*B7/$B$3)`. The counts have their own column of years, so column F looks up the model's
  value for each with `VLOOKUP`. G4 adds the squared residuals, and G5 is their root mean square.

  Open the Fit tab to let the computer find the best `r` and `K`, with their errors.
questions:
  - ask: Move r and K until the RMSE is as small as you can get it. Then try the Fit tab.
    answer: With P0 held, the best values are r = 0.3275 and K = 305.3. The RMSE falls from 13.03 to 6.64.
  - ask: Let P0 move as well. What happens to K?
    answer: It rises to 393, and the SSE falls from 839 to 326. A ceiling that is far from the data is poorly fixed by them.
watch: |
  The counts skip 1800 and 1810, so rows must be matched by year and not by position. And 1990 is step 20, not step 19.

parameters:
  P0: {cell: B1, value: 3.79, slider: [1, 15, 0.01], meaning: millions in 1790}
  r: {cell: B2, value: 0.35, slider: [0, 1, 0.001], meaning: growth per decade when small}
  K: {cell: B3, value: 300, slider: [50, 800, 1], meaning: ceiling in millions}
sets:
  guess: {title: A guess}
  best: {title: Best r and K, r: 0.3275, K: 305.3}
  all-free: {title: Best of all three, P0: 7.246, r: 0.2519, K: 392.8}
steps: {start: A7:B7, least: 20}
exercise: [A8:A27, B7:B27]

sheets:
  Model:
    widths: {A: 7, C: 2, D: 7, E: 10, F:G: 12}
    cells:
      A4: =IF(MIN(B1:B3)<0,"Keep all three above 0.","")
      F4: |
        SSE | =SUMSQ(G7:G25)
        RMSE | =SQRT(G4/COUNT(G7:G25))
      A6: year | P | | year | observed | model | residual
      A7: 1790 | =$B$1
      A8:B27: =A7+10 | =(1+$B$2)*B7/(1+$B$2*B7/$B$3)
      D7: |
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
      F7:G25: =VLOOKUP(D7,$A$7:$B$27,2,FALSE) | =E7-F7
    headings: [A6:B6, D6:G6]
    warnings: A4
charts:
  - title: Model and census
    x: {title: year, cells: A7:A27}
    y: {title: millions}
    series:
      - {name: census, x: D7:D25, y: E7:E25, style: points}
      - {name: model, y: B7:B27}
  - title: Residuals
    x: {title: year, cells: D7:D25}
    y: {title: observed less model}
    series:
      - {name: =G6, y: G7:G25, style: both}
