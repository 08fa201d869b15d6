format: 1
id: plate-average-to-local-nusselt
title: Mean and local Nusselt numbers of a plate
topic: local and average convection coefficients
source: Module 6 worked-out problems (convection), problem 8 (its solution is printed under problem 7)
statement: |
  A fluid of conductivity $k$ flows along an isothermal flat plate of length $L$. At a distance $x$ from the
  leading edge, the local convection coefficient is

  $$h_x = C x^{-n}$$

  where $C$ is a constant and $n$ = {{ n }}. Compare the mean Nusselt number of the whole plate,
  $\overline{Nu}_L$, with the local Nusselt number at its trailing edge, $Nu_L$.
inputs:
  n: {value: 0.5, vary: {from: 0.2, to: 0.6, step: 0.05}}
solver:
  ratio: 1/(1 - n)
parts:
  definition:
    kind: choice
    ask: How is the mean Nusselt number of a plate defined?
    options: [mean h times L over k, length average of the local Nusselt number, local Nusselt number at mid-length]
    answer: mean h times L over k
    extra: true
  Nu_local:
    kind: expression
    ask: For the particular case $n = 1/2$, express $Nu_L$ in terms of the constant `C`, the length `L` and the conductivity `k`.
    formula: C*L^0.5/k
    variables: {C: [2, 20], L: [0.2, 2], k: [0.02, 0.6]}
    extra: true
  Nu_avg:
    kind: expression
    ask: For the particular case $n = 1/2$, express $\overline{Nu}_L$ in terms of the constant `C`, the length `L` and the conductivity `k`.
    formula: 2*C*L^0.5/k
    variables: {C: [2, 20], L: [0.2, 2], k: [0.02, 0.6]}
    extra: true
  ratio: {ask: 'Ratio of the mean Nusselt number to the local one, $\overline{Nu}_L/Nu_L$'}
mistakes:
  nusselt-averaged-instead-of-h:
    replace: {ratio: 1/(2 - n)}
    feedback: >-
      This is what you get by averaging the local Nusselt number along the plate. The heat rate depends on
      the mean of h, so average h first and then form the Nusselt number with the plate's length.
  ratio-inverted:
    replace: {ratio: 1 - n}
    feedback: >-
      This is the local value divided by the mean. The coefficient is lowest at the trailing edge, so the
      mean over the plate must be the larger of the two.
published:
  definition: mean h times L over k
  ratio: 2
