title: Tigers and deer
summary: Two populations in one matrix, and two eigenvalues that tell their future.
equations: |
  T(n+1) = (1 - a) T(n) + b D(n)
  D(n+1) = (1 + c) D(n) - d T(n)

story: |
  Without deer, tigers would dwindle by the share *a* a year. Without tigers, deer would grow by the share *c*. Deer feed
  tigers (*b*), and tigers eat deer (*d*).

  Along an *eigenvector* both populations change by one factor, its *eigenvalue*. Any start is a mix of the two
  eigenvectors, so year *n* is c1 · λ1<sup>n</sup> · v1 + c2 · λ2<sup>n</sup> · v2, and the larger eigenvalue wins.
assumptions: |
  - Each effect is in proportion to one population. A tiger eats as much when deer are rare as when they are many.
  - Nothing limits either population.
building: |
  B10 and C10 hold the two rules, and both read the row above. The Eigen sheet goes from the matrix to its trace,
  determinant, eigenvalues and eigenvectors. Columns D and E are the general solution. With complex or repeated
  eigenvalues it takes another form, whose two factors are in columns F and G.
questions:
  - ask: What ratio of tigers to deer does the long run have?
    answer: One to one. The eigenvalue 1.9 soon outweighs 0.9, and its eigenvector is (1, 1).
  - ask: Start with 13 tigers and 3 deer. Why do both die out?
    answer: That start lies on the eigenvector of 0.9, so it holds none of the growing part. One more deer changes that.
  - ask: Choose “Spiral”. Where does the turning come from?
    answer: From complex eigenvalues. Their modulus, 0.98, is the shrinking per year, and their angle is the turn.
watch: |
  The eigenvalues are 1.9 and 0.9, so the origin is a saddle; 1.4 is only half the trace, the point midway between them.
  An eigenvalue of modulus exactly 1 is borderline: its part never fades, so the origin is not asymptotically stable.

parameters:
  a: {cell: B1, value: 0.4, slider: [0, 1, 0.01], meaning: share of tigers lost without deer}
  b: {cell: B2, value: 1.3, slider: [0.05, 2, 0.01], meaning: tigers gained per deer}
  c: {cell: B3, value: 1.2, slider: [0, 1.5, 0.01], meaning: growth of deer without tigers}
  d: {cell: B4, value: 0.3, slider: [0, 1, 0.005], meaning: deer lost per tiger}
  T0: {cell: B5, value: 20, slider: [0, 100, 1], meaning: tigers at the start}
  D0: {cell: B6, value: 10, slider: [0, 100, 1], meaning: deer at the start}
sets:
  saddle: {title: Both grow, steps: 10}
  decline: {title: Both decline, a: 0.5, b: 0.4, c: 0.1, d: 0.2, D0: 30, steps: 40}
  spiral: {title: Spiral, a: 0.2, b: 0.4, c: 0.05, d: 0.3, steps: 80}
  borderline: {title: Borderline, a: 0.5, b: 0.4, c: 0.1, d: 0.125, steps: 30}
steps: {start: A9:G9, least: 2}
exercise: [A10:A19, B9:C19]

sheets:
  Model:
    widths: {A: 6, B:G: 11}
    cells:
      A7: =IF(MIN(B9:C19)<0,"A population goes negative. From there on the model has no meaning.","")
      A8: year | T | D | T solved | D solved | factor 1 | factor 2
      A9: 0 | =$B$5 | =$B$6 | =$B$5 | =$B$6
      A10:C19: =A9+1 | =(1-$B$1)*B9+$B$2*C9 | =(1+$B$3)*C9-$B$4*B9
      D10:D19: >-
        =IF(Eigen!$B$8="real",Eigen!$B$15*Eigen!$B$10^A10*Eigen!$B$13+Eigen!$C$15*Eigen!$C$10^A10*Eigen!$C$13,F10*$B$5+G10*Eigen!$B$18)
      E10:E19: >-
        =IF(Eigen!$B$8="real",Eigen!$B$15*Eigen!$B$10^A10*Eigen!$B$14+Eigen!$C$15*Eigen!$C$10^A10*Eigen!$C$14,F10*$B$6+G10*Eigen!$B$19)
      F10:F19: =IF(Eigen!$B$8="real","",Eigen!$B$12^A10*COS(A10*Eigen!$B$17))
      G10:G19: >-
        =IF(Eigen!$B$8="real","",IF(Eigen!$B$8="repeated",A10*Eigen!$B$10^(A10-1),Eigen!$B$12^A10*SIN(A10*Eigen!$B$17)/Eigen!$B$11))
    headings: A8:G8
    warnings: A7
  Eigen:
    widths: {A: 24, B:C: 13}
    cells:
      A1: |
        Matrix | per tiger | per deer
        tigers next year | =1-Model!B1 | =Model!B2
        deer next year | =-Model!B4 | =1+Model!B3
        trace | =B2+C3
        determinant | =B2*C3-C2*B3
        trace² − 4 determinant | =B4^2-4*B5
        the origin is | =IF(ROUND(B12,9)<1,"stable",IF(ROUND(B12,9)=1,"borderline",IF(ROUND(C12,9)<1,"a saddle","unstable")))
        the eigenvalues are | =IF(ABS(B6)<0.000000000001,"repeated",IF(B6>0,"real","complex"))
        Eigenvalues | first | second
        λ, real part | =B4/2+IF(B8="real",SQRT(B6)/2,0) | =B4-B10
        λ, imaginary part | =IF(B8="complex",SQRT(-B6)/2,0) | =-B11
        modulus | =SQRT(B10^2+B11^2) | =SQRT(C10^2+C11^2)
        eigenvector v, tigers | =IF(B8="complex","",C2) | =IF(B8="real",C2,"")
        eigenvector v, deer | =IF(B8="complex","",B10-B2) | =IF(B8="real",C10-B2,"")
        share c of the start | =IF(B8="real",(Model!B6-Model!B5*C14/C13)/(B10-C10),"") | =IF(B8="real",Model!B5/C13-B15,"")
        If they are not real
        turn per year, radians | =ATAN2(B10,B11)
        tigers in factor 2 | =(B2-B4/2)*Model!B5+C2*Model!B6
        deer in factor 2 | =B3*Model!B5+(C3-B4/2)*Model!B6
    headings: [A1:C1, A9:C9, A16:C16]
charts:
  - title: Year by year
    x: {title: year, cells: A9:A19}
    y: {title: animals}
    series:
      - {name: tigers, y: B9:B19, style: both}
      - {name: deer, y: C9:C19, style: both}
  - title: Phase plane
    x: {title: tigers, cells: B9:B19}
    y: {title: deer}
    series:
      - {name: path, y: C9:C19, style: both}
