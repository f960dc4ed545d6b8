title: A city with emigration
summary: Growth by a share, loss by a fixed number, and a balance that the smallest push destroys.
equations: p(n+1) = (1 + growth) p(n) - leaving

story: |
  A city of 150,000 grows by 2% a year, while 3,000 people a year move away. As 2% of 150,000 is exactly 3,000, the
  population stands still. A population at which that happens is an *equilibrium*, here leaving / growth.
assumptions: |
  - Births less deaths are a fixed share of the population.
  - The number who leave does not depend on the size of the city.
building: |
  B7 holds `=(1+$B$1)*B6-$B$2` and is filled down. Columns C and D are the two parts of the closed form: what the
  city would have grown to, and what it has missed through those who left and their descendants. Column D divides by
  the growth, so an `IF` gives leaving · *n* when the growth is 0.
questions:
  - ask: Check year 10 by hand. Which two numbers cancel?
    answer: 150,000 · 1.02¹⁰ = 182,849.163, and 3,000 · (1.02¹⁰ − 1) / 0.02 = 32,849.163. They differ by 150,000.
  - ask: Let 3,100 leave. Does the city settle at a somewhat smaller size?
    answer: |
      No. The equilibrium rises to 155,000, the city is below it, and the gap grows by 2% a year. It is empty in year 174.
  - ask: Choose “Stable”, where the city shrinks by 5% a year and 5,000 people arrive. Why does it settle now?
    answer: Each year multiplies the distance from the equilibrium by 0.95, so the city closes in on 100,000.
watch: |
  A flat line does not show that an equilibrium is stable. This one is unstable: a hundred people more or fewer a year,
  and the city moves away from it ever faster.

parameters:
  growth: {cell: B1, value: 0.02, slider: [-0.1, 0.1, 0.001], meaning: births less deaths as a share}
  leaving: {cell: B2, value: 3000, slider: [-10000, 10000, 50], meaning: people who move away each year}
  p0: {cell: B3, value: 150000, slider: [0, 300000, 1000], meaning: population at the start}
sets:
  balanced: {title: In balance}
  fewer-leave: {title: "2,900 leave", leaving: 2900}
  more-leave: {title: "3,100 leave", leaving: 3100}
  stable: {title: Stable, growth: -0.05, leaving: -5000}
steps: {start: A6:E6}
exercise: [A7:A56, B6:B56]

sheets:
  Model:
    widths: {A: 8, B:E: 13, F: 3, G: 13}
    cells:
      A4: =IF(MIN(B6:B56)<0,"The city is empty before the table ends. The negative numbers have no meaning.","")
      A5: year | p | if none left | missed | closed form
      A6: 0 | =$B$3
      A7:B56: =A6+1 | =(1+$B$1)*B6-$B$2
      C6:E56: =$B$3*(1+$B$1)^A6 | =IF($B$1=0,$B$2*A6,$B$2*((1+$B$1)^A6-1)/$B$1) | =C6-D6
      G5: |
        equilibrium
        =IF($B$1=0,IF($B$2=0,"any size","none"),IF($B$2/$B$1<0,"none above 0",$B$2/$B$1))
    headings: [A5:E5, G5]
    warnings: A4
charts:
  - title: The city, year by year
    x: {title: year, cells: A6:A56}
    y: {title: people, min: 0}
    series:
      - {name: p, y: B6:B56, style: points}
      - {name: =E5, y: E6:E56}
