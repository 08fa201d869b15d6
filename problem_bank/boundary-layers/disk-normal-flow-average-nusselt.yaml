format: 1
id: disk-normal-flow-average-nusselt
title: Mean Nusselt number of a disk facing a stream
topic: local and average convection coefficients
source: Module 6 worked-out problems (convection), problem 2
statement: |
  An isothermal disk of radius $r_o$ and diameter $D$ faces squarely into a uniform stream of speed $V$. On its
  upstream face, experiments give the local convection coefficient at a radius $r$ as

  $$\frac{h(r) D}{k} = Nu_0 \left[1 + a \left(\frac{r}{r_o}\right)^n\right]$$

  where $a$ and $n$ are positive constants and $k$ is the fluid's conductivity. At the stagnation point,
  $Nu_0 = 0.814 \, Re^{1/2} Pr^{0.36}$, with $Re = V D/\nu$.

  The mean Nusselt number is $\bar{h} D/k$, where $\bar{h}$ is the mean coefficient of that face.
sketch:
  alt: Side view. A stream of speed V meets a disk of diameter D face on. The radius r is measured from the disk's axis.
  svg: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 180" width="320" height="180" font-family="sans-serif" font-size="13" fill="#222">
      <rect x="190" y="30" width="10" height="120" fill="#dde6ee" stroke="#222" stroke-width="2"/>
      <g fill="none" stroke="#222">
        <path d="M40 45H100m-7-4l7 4l-7 4M40 75H100m-7-4l7 4l-7 4M40 105H100m-7-4l7 4l-7 4M40 135H100m-7-4l7 4l-7 4"/>
        <path d="M120 90H225" stroke-dasharray="8 3 2 3"/>
        <path d="M172 90V50m-4 7l4-7l4 7"/>
        <path d="M206 30H256M206 150H256M248 30V150m-4-7l4 7l4-7M244 37l4-7l4 7"/>
      </g>
      <g text-anchor="middle" font-style="italic">
        <text x="24" y="95">V</text>
        <text x="161" y="72">r</text>
        <text x="262" y="95">D</text>
      </g>
    </svg>
parts:
  Nu_avg:
    kind: expression
    ask: Mean Nusselt number, in terms of the stagnation value `Nu_0` and the constants `a` and `n`
    formula: Nu_0*(1 + 2*a/(n + 2))
    variables: {a: [0.2, 2], n: [1, 4], Nu_0: [50, 200]}
  Nu_avg_in_Re_Pr:
    kind: expression
    ask: Mean Nusselt number, in terms of the Reynolds number `Re`, the Prandtl number `Pr` and the constants `a` and `n`
    formula: 0.814*Re^0.5*Pr^0.36*(1 + 2*a/(n + 2))
    variables: {a: [0.2, 2], n: [1, 4], Re: [5000, 50000], Pr: [0.7, 7]}
  why_h_rises:
    kind: text
    ask: A convection coefficient usually falls with distance from a stagnation point. Explain why it rises on this disk.
    rubric:
      - The fluid accelerates as it makes the sharp turn round the disk's edge.
      - An accelerating flow has a thinner boundary layer, and so a higher local coefficient.
    extra: true
  cause:
    kind: choice
    ask: What makes the local coefficient rise with radius?
    options:
      - flow accelerates round the rim and thins the boundary layer
      - boundary layer thickens with radius
      - fluid warms as it moves outward
      - ring area grows with radius
    answer: flow accelerates round the rim and thins the boundary layer
    extra: true
published:
  cause: flow accelerates round the rim and thins the boundary layer
errata:
  - The source's statement omits Nu_0 from the distribution and puts a inside the power. The form here is the one that its solution integrates.
  - The source's final line has 0.841 in place of the right constant, 0.814.
