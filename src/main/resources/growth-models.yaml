# The candidates of "Fit a growth model". Each may use P, its start P0, the rate r and the capacity K.
Geometric: P(n+1) = (1 + r) P(n)
Logistic: P(n+1) = P(n) + r P(n) (1 - P(n)/K)
Verhulst: P(n+1) = (1 + r) P(n) / (1 + r P(n)/K)
Ricker: P(n+1) = P(n) e^(r (1 - P(n)/K))
Gompertz: P(n+1) = P(n) (K/P(n))^r
