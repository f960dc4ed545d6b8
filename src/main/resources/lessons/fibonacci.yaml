title: Fibonacci's rabbits
summary: A rule that looks two steps back, and still ends in geometric growth.
equations: F(n+2) = F(n+1) + F(n)

story: |
  Every pair of rabbits breeds a new pair each month, from the age of two months. So the pairs of next month are those
  of this month, plus one for each pair that was alive last month.

  Trying F = λ<sup>n</sup> gives λ² = λ + 1, with the two roots 1.618 and −0.618. These *eigenvalues* make up every
  solution: c1 · λ1<sup>n</sup> + c2 · λ2<sup>n</sup>.
assumptions: |
  - No rabbit dies.
  - Each adult pair has exactly one pair of young a month.
building: |
  Two rows are given, and B7 holds `=B6+B5`. Column G solves the quadratic, and finds c1 and c2 from the two starts.
  Column C uses them to jump to any month, and column D divides each month by the one before.
questions:
  - ask: Change the starts. What happens to the ratio in column D?
    answer: It still tends to 1.618. The starts set only c1 and c2, and the part with the smaller eigenvalue dies away.
  - ask: Why does the ratio come in from alternate sides?
    answer: The second eigenvalue is negative, so its part changes sign each month as it shrinks.
watch: |
  A rule that looks two steps back needs two starting values. One alone does not fix the sequence.

parameters:
  F0: {cell: B1, value: 1, slider: [0, 20, 1], meaning: pairs in month 0}
  F1: {cell: B2, value: 1, slider: [0, 20, 1], meaning: pairs in month 1}
sets:
  fibonacci: {title: "From 1, 1"}
  lucas: {title: "From 2, 1", F0: 2}
  late-start: {title: "From 0, 5", F0: 0, F1: 5}
steps: {start: A5:D5, least: 3}
exercise: [A6:A25, B5:B25]

sheets:
  Model:
    widths: {A: 7, E: 3, F: 6}
    cells:
      A4: month | F | closed form | ratio
      A5: 0 | =$B$1
      A6:A25: =A5+1
      B6: =$B$2
      B7:B25: =B6+B5
      C5:C25: =$G$7*$G$5^A5+$G$8*$G$6^A5
      D6:D25: =IF(B5=0,"",B6/B5)
      F4: Worked out
      F5: |
        λ1 | =(1+SQRT(5))/2
        λ2 | =(1-SQRT(5))/2
        c1 | =(B2-G6*B1)/(G5-G6)
        c2 | =B1-G7
    headings: [A4:D4, F4:G4]
charts:
  - title: Pairs of rabbits
    x: {title: month, cells: A5:A25}
    y: {title: pairs}
    series:
      - {name: =B4, y: B5:B25, style: points}
      - {name: =C4, y: C5:C25}
  - title: Log axis
    x: {title: month, cells: A5:A25}
    y: {title: pairs, log: true}
    series:
      - {name: =B4, y: B5:B25, style: both}
  - title: Ratio
    x: {title: month, cells: A6:A25}
    y: {title: this month over last}
    series:
      - {name: =D4, y: D6:D25, style: both}
