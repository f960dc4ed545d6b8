# The groups on the home page, and their lessons, in teaching order.
Start here: [ricker]
Linear models: [tigers, emigration]
