# The groups on the home page, and their lessons, in teaching order.
"Start here: crowding": [ricker, salmon, logistic-map]
Linear models: [tigers, emigration, fission, discrete-vs-continuous, cobweb, fibonacci, predator-prey, cohorts]
Models against data: [sweden, us-geometric, verhulst, curve-fitting]
Continuous time: [logistic-growth, constant-harvest, proportional-harvest, isolation]
The next chapters: [savings-and-loans, lotka-volterra, competition, sir]
