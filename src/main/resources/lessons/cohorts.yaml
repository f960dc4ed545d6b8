title: Three age classes
summary: Births, deaths and ageing in one matrix, and an age structure that forgets its start.
equations: |
  P1(n+1) = s1 P1(n) + b P2(n)
  P2(n+1) = g1 P1(n) + s2 P2(n)
  P3(n+1) = g2 P2(n) + s3 P3(n)

story: |
  A population is split into the ages 0 to 14, 15 to 39, and 40 and over. Each year some of every class die. Of the
  survivors, one in 15 of the children and one in 25 of the middle class move up (*g*), and the rest stay (*s*). Only the
  middle class has children (*b*).

  Whatever the start, the classes settle into fixed proportions, the leading eigenvector. From then on all of them grow
  by one factor a year, the leading eigenvalue.
assumptions: |
  - The rates never change, and nobody migrates.
  - Everyone in a class has the same chance of moving up, however long they have been in it.
building: |
  The Matrix sheet builds the matrix from the rates. Each class of the next year is one row of the matrix times this
  year's classes, which is what `SUMPRODUCT` does. The oldest class feeds no other, so one eigenvalue is its survival and
  the other two come from a quadratic.
questions:
  - ask: Start with 200, 400, 400, and then with 200, 500, 300. When has the total doubled?
    answer: In year 122, and in year 89. The totals are equal at first, but the second start has more parents.
  - ask: The leading eigenvalue doubles a population in 196 years. Why are those times shorter?
    answer: Both starts are younger than the stable structure. Until the oldest class has filled up, the total grows faster.
  - ask: Which birth rate holds the population steady?
    answer: About 0.0533. Watch λ1 on the Matrix sheet pass 1 as you move the slider.
watch: |
  Do not round the matrix. Four decimal places move the leading eigenvalue from 1.003550 to 1.003535, and that error is
  compounded every year.

parameters:
  P1: {cell: B1, value: 100, slider: [10, 1000, 10], meaning: aged 0 to 14 at the start}
  P2: {cell: B2, value: 100, slider: [10, 1000, 10], meaning: aged 15 to 39}
  P3: {cell: B3, value: 200, slider: [10, 1000, 10], meaning: aged 40 and over}
  births: {cell: "Matrix!B1", value: 0.06, slider: [0.01, 0.15, 0.0001], meaning: per person aged 15 to 39}
  deaths1: {cell: "Matrix!B2", value: 0.005, slider: [0, 0.1, 0.001], meaning: share of those aged 0 to 14}
  deaths2: {cell: "Matrix!B3", value: 0.01, slider: [0, 0.1, 0.001], meaning: share of those aged 15 to 39}
  deaths3: {cell: "Matrix!B4", value: 0.015, slider: [0, 0.1, 0.001], meaning: share of those aged 40 and over}
sets:
  older: {title: "100, 100, 200"}
  even: {title: "100, 100, 100", P3: 100}
  few-children: {title: "200, 400, 400", P1: 200, P2: 400, P3: 400}
  many-children: {title: "400, 300, 300", P1: 400, P2: 300, P3: 300}
  many-parents: {title: "200, 500, 300", P1: 200, P2: 500, P3: 300}
  shrinking: {title: Few births, births: 0.04}
steps: {start: A7:G7}
exercise: [A8:A307, B7:E307]

sheets:
  Model:
    widths: {A: 11, B:G: 10}
    cells:
      A4: =IF(MAX(Matrix!B2:B4)>1,"More than all of a class cannot die.","")
      A5: doubles in
      B5: =IFERROR(MATCH(TRUE,B7:B307>=2*B7,0)-1,"not yet")
      C5: =IFERROR(MATCH(TRUE,C7:C307>=2*C7,0)-1,"not yet")
      D5: =IFERROR(MATCH(TRUE,D7:D307>=2*D7,0)-1,"not yet")
      E5: =IFERROR(MATCH(TRUE,E7:E307>=2*E7,0)-1,"not yet")
      A6: year | P1 | P2 | P3 | total | P2 / P1 | P3 / P1
      A7: 0 | =$B$1 | =$B$2 | =$B$3
      A8:A307: =A7+1
      B8:B307: =SUMPRODUCT(Matrix!$B$7:$D$7,B7:D7)
      C8:C307: =SUMPRODUCT(Matrix!$B$8:$D$8,B7:D7)
      D8:D307: =SUMPRODUCT(Matrix!$B$9:$D$9,B7:D7)
      E7:G307: =B7+C7+D7 | =IF(B7=0,"",C7/B7) | =IF(B7=0,"",D7/B7)
    headings: A6:G6
    warnings: A4
  Matrix:
    widths: {A: 22, B:D: 13}
    cells:
      A5: =IF(AND(D7=0,D8=0,B9=0),"","The eigenvalues below hold only while D7, D8 and B9 are 0.")
      A6: |
        Matrix | from P1 | from P2 | from P3
        to P1 | =14/15*(1-B2) | =B1 | 0
        to P2 | =(1-B2)/15 | =24/25*(1-B3) | 0
        to P3 | 0 | =(1-B3)/25 | =1-B4
      A11: |
        Eigenvalues | λ1 | λ2 | λ3
        value | =(B7+C8+SQRT((B7-C8)^2+4*C7*B8))/2 | =D9 | =B7+C8-B12
      A14: |
        Long run | P1 | P2 | P3
        for each one in P1 | =1 | =(B12-B7)/C7 | =IF(B12>C12,C9*C15/(B12-C12),"no limit")
      A16: unit eigenvector
      B16: =IF($B$12>$C$12,B15/SQRT(SUMSQ($B$15:$D$15)),0)
      C16: =IF($B$12>$C$12,C15/SQRT(SUMSQ($B$15:$D$15)),0)
      D16: =IF($B$12>$C$12,D15/SQRT(SUMSQ($B$15:$D$15)),1)
    headings: [A6:D6, A11:D11, A14:D14]
    warnings: A5
charts:
  - title: The three classes
    x: {title: year, cells: A7:A307}
    y: {title: people}
    series:
      - {name: 0 to 14, y: B7:B307}
      - {name: 15 to 39, y: C7:C307, style: dashed}
      - {name: 40 and over, y: D7:D307}
  - title: Proportions
    x: {title: year, cells: A7:A307}
    y: {title: for each child}
    series:
      - {name: =F6, y: F7:F307}
      - {name: =G6, y: G7:G307, style: dashed}
