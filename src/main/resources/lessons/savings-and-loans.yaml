title: Savings and loans
summary: The model of a city with migration, in money, checked against FV and PMT.
equations: |
  S(n+1) = (1 + i) S(n) + deposit
  L(n+1) = (1 + i) L(n) - payment

story: |
  Each month an account earns the share *i*, a twelfth of the yearly rate, and a deposit is added. A loan grows in the same
  way, and a payment is taken off. Both are geometric growth plus a constant. The loan's equilibrium, payment / i, is the
  debt whose interest eats the whole payment.
assumptions: |
  - The rate never changes, and there are no fees.
  - Money moves at the end of each month, after the interest.
building: |
  B9 holds `=(1+$F$1)*B8+$B$2`, and D9 the same with the payment. Columns C and E get each balance in one jump with `FV`,
  in which money that you pay is negative. F2 uses `PMT` to find the payment that clears the loan in the table's last month.
questions:
  - ask: How much of the savings after ten years is interest?
    answer: The balance is 16,387.93, of which 12,000 was deposited and 4,387.93 is interest.
  - ask: Lower the payment to 100. What happens to the loan?
    answer: It stays at 20,000, since 100 is exactly a month's interest. That equilibrium is unstable, as the city's was.
  - ask: Which payment clears the loan in ten years?
    answer: 222.04 a month, or 26,645 in all.
watch: |
  A yearly rate of 6% that is paid monthly gives 6.17% in a year, because the interest earns interest.

parameters:
  rate: {cell: B1, value: 0.06, slider: [0, 0.2, 0.001], meaning: interest per year}
  deposit: {cell: B2, value: 100, slider: [0, 1000, 10], meaning: saved each month}
  S0: {cell: B3, value: 0, slider: [0, 20000, 100], meaning: savings at the start}
  payment: {cell: B4, value: 200, slider: [0, 1000, 1], meaning: repaid each month}
  L0: {cell: B5, value: 20000, slider: [0, 100000, 500], meaning: loan at the start}
sets:
  paying-off: {title: Paying off}
  cleared: {title: Cleared in ten years, payment: 222.04}
  interest-only: {title: Interest only, payment: 100}
  growing-debt: {title: Growing debt, payment: 60}
steps: {start: A8:E8}
exercise: [A9:A128, B8:B128, D8:D128]

sheets:
  Model:
    widths: {A: 8, B:F: 13}
    cells:
      E1: |
        monthly i | =B1/12
        PMT to clear | =-PMT(F1,A128,B5)
      A6: =IF(MIN(D8:D128)<-1,"The loan is repaid before the table ends. A negative debt is money overpaid.","")
      A7: month | savings | by FV | loan | by FV
      A8: 0 | =$B$3 | | =$B$5
      A9:B128: =A8+1 | =(1+$F$1)*B8+$B$2
      D9:D128: =(1+$F$1)*D8-$B$4
      C8:C128: =FV($F$1,A8,-$B$2,-$B$3)
      E8:E128: =-FV($F$1,A8,-$B$4,$B$5)
    formats: {B8:E128: "#,##0.00", F2: "#,##0.00"}
    headings: A7:E7
    warnings: A6
charts:
  - title: Balances, month by month
    x: {title: month, cells: A8:A128}
    y: {title: balance}
    series:
      - {name: =B7, y: B8:B128}
      - {name: =D7, y: D8:D128, style: dashed}
