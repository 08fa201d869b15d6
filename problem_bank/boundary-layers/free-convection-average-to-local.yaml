format: 1
id: free-convection-average-to-local
title: Mean and local coefficients on a warm wall
topic: local and average convection coefficients
source: Module 6 worked-out problems (convection), problem 1
statement: |
  Air rises by natural convection along a warm, isothermal vertical wall. At a height $x$ above the wall's
  lower edge, the local convection coefficient is fitted by

  $$h_x = C x^{-n}$$

  where $C$ is a constant and $n$ = {{ n }}. Let $\bar{h}_x$ be the mean coefficient between the lower edge and
  the height $x$.
inputs:
  n: {value: 0.25, vary: {from: 0.1, to: 0.5, step: 0.05}}
solver:
  ratio: 1/(1 - n)
parts:
  h_avg:
    kind: expression
    ask: For the particular case $n = 1/4$, express $\bar{h}_x$ in terms of the constant `C` and the height `x`.
    formula: 4/3*C*x^(-1/4)
    variables: {C: [1, 10], x: [0.05, 2]}
    extra: true
  ratio: {ask: 'Ratio of the mean coefficient to the local one, $\bar{h}_x/h_x$'}
  ratio_trend:
    kind: choice
    ask: How does the ratio $\bar{h}_x/h_x$ behave up the wall?
    options: [grows with x, falls with x, same at every x]
    answer: same at every x
    extra: true
  sketch:
    kind: text
    ask: Describe the curves of $h_x$ and $\bar{h}_x$ against $x$, and explain which lies higher.
    rubric:
      - Both coefficients grow without limit towards the lower edge, and decay up the wall as x to the power −n.
      - The mean is above the local value at every height, by the constant factor 1/(1 − n).
      - The mean takes in the wall below x, where the boundary layer is thinner and the local coefficient higher.
    extra: true
mistakes:
  exponent-sign-lost:
    replace: {ratio: 1/(1 + n)}
    feedback: >-
      This is what you get if the exponent's minus sign is lost in the integral. The local coefficient
      falls with height, so its mean from the lower edge must exceed the local value.
  forced-laminar-factor-of-two:
    replace: {ratio: 2}
    feedback: >-
      This is the ratio for laminar forced flow along a plate. It comes from that flow's own exponent, so
      integrate the power law that you are given.
published:
  ratio: 1.3333
  ratio_trend: same at every x
errata:
  - The source's sketch is missing, and it does not say why the mean is the higher. The rubric is inferred from its formulas.
