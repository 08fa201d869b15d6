format: 1
id: plate-orientation-indifference
title: When a plate's orientation does not matter
topic: flat plate, laminar and mixed boundary layers
source: Montogue quiz HT104, problem 5 (after Bergman et al.)
statement: |
  A rectangular plate at a uniform temperature has a short side $L$ and a long side $nL$, with $n$ = {{ aspect }}.
  It can be mounted in a parallel stream in two ways: with the flow along the short side, or along the long
  side. The fluid, its speed $V$ and both temperatures are the same either way.

  The boundary layer starts laminar and turns turbulent abruptly at a Reynolds number of {{ Re_cr }}. Where it
  does so on the plate, the mean Nusselt number is $(0.037\,Re^{4/5} - A)\,Pr^{1/3}$, in which $A$ depends on
  that critical value.

  At two values of $Re_L = VL/\nu$, always based on the **short** side, the two mountings transfer heat at the
  same total rate. Keep at least four figures in your working: the results are sensitive to rounding.
sketch:
  alt: >-
    Plan views of one rectangular plate, with sides L and nL, mounted in two ways. On the left the flow runs
    along the short side; on the right, along the long side.
  svg: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 180" width="320" height="180" font-family="sans-serif" font-size="13">
      <rect width="320" height="180" fill="#fff"/>
      <g fill="none" stroke="#222">
        <rect x="75" y="30" width="50" height="100" fill="#dde6ee"/>
        <rect x="205" y="55" width="100" height="50" fill="#dde6ee"/>
        <path d="M20 62L52 62M45.6 59.1L52 62L45.6 64.9"/>
        <path d="M20 80L52 80M45.6 77.1L52 80L45.6 82.9"/>
        <path d="M20 98L52 98M45.6 95.1L52 98L45.6 100.9"/>
        <path d="M163 62L195 62M188.6 59.1L195 62L188.6 64.9"/>
        <path d="M163 80L195 80M188.6 77.1L195 80L188.6 82.9"/>
        <path d="M163 98L195 98M188.6 95.1L195 98L188.6 100.9"/>
      </g>
      <g fill="#222" text-anchor="middle">
        <text x="36" y="50" font-style="italic">V</text>
        <text x="179" y="50" font-style="italic">V</text>
        <text x="100" y="22" font-style="italic">L</text>
        <text x="138" y="124" font-style="italic">nL</text>
        <text x="255" y="47" font-style="italic">nL</text>
        <text x="313" y="85" font-style="italic">L</text>
        <text x="80" y="160">along the short side</text>
        <text x="240" y="160">along the long side</text>
      </g>
    </svg>
inputs:
  Re_cr: {value: 5e5, vary: {from: 3e5, to: 1e6, step: 5e4}}
  aspect: 2
solver:
  # Equal heat rates need equal Nu/length. The Prandtl number cancels, so any value will do.
  Pr_any: 1
  A_mixed: offset_plate_mixed(Re_cr)
  Re_low:
    find: Re
    with:
      Nu_short: nusselt_plate_laminar_mean(Re, Pr_any, Re_cr)
      Nu_long: nusselt_plate_turbulent_mean(aspect*Re, Pr_any) - A_mixed*Pr_any^(1/3)
    where: Nu_short = Nu_long/aspect
    between: [Re_cr/aspect, Re_cr]
  Re_high:
    find: Re
    with:
      Nu_short: nusselt_plate_turbulent_mean(Re, Pr_any) - A_mixed*Pr_any^(1/3)
      Nu_long: nusselt_plate_turbulent_mean(aspect*Re, Pr_any) - A_mixed*Pr_any^(1/3)
    where: Nu_short = Nu_long/aspect
    between: [Re_cr/aspect, 1e8]
  laminar_h_ratio: >-
    nusselt_plate_laminar_mean(Re_cr, Pr_any, Re_cr)/(aspect*nusselt_plate_laminar_mean(Re_cr/aspect, Pr_any, Re_cr))
  possible_all_laminar: laminar_h_ratio == 1
parts:
  condition:
    kind: text
    ask: Under what conditions do the two mountings give the same heat rate? Discuss the flow regimes, and whether the fluid matters.
    rubric:
      - Both mountings have one area and one temperature difference, so their mean coefficients must match; the long run's Reynolds number is n times the short run's.
      - With growing length the mean coefficient drops, recovers after transition and drops again, so two different lengths can have the same one.
      - At the lower solution the short run is laminar and the long run is mixed, so Re_L lies between Re_cr/n and Re_cr.
      - At the higher solution the layer is mixed on both runs.
      - Two wholly laminar runs never match.
      - k and Pr drop out of the equation, so the result holds for any fluid.
    extra: true
  claim_both_laminar:
    kind: true_false
    ask: "True or false: the heat rates can be equal while the boundary layer stays laminar over the whole plate in both mountings."
    of: possible_all_laminar
    extra: true
  A_mixed: {ask: The constant $A$ for this critical Reynolds number}
  Re_low: {ask: The lower value of $Re_L$ at which the heat rates are equal}
  Re_high: {ask: The higher value of $Re_L$ at which the heat rates are equal}
alternatives:
  offset-871-low:
    replace: {A_mixed: 871}
    when: Re_cr == 5e5
    note: The books' rounded value of A serves for the lower Reynolds number.
  offset-871-high:
    replace: {A_mixed: 871}
    when: Re_cr == 5e5
    note: The books' rounded value of A serves for the higher Reynolds number.
mistakes:
  reynolds-on-long-side:
    replace: {Re_high: aspect*Re_high}
    feedback: This is the Reynolds number based on the long side. The question bases it on the short side, L, for both mountings.
  long-run-turbulent-from-edge:
    replace:
      Re_low:
        find: Re
        where: nusselt_plate_laminar_mean(Re, Pr_any, Re_cr) = nusselt_plate_turbulent_mean(aspect*Re, Pr_any)/aspect
        between: [100, Re_cr]
    feedback: >-
      This is what you get if the long run is turbulent from its leading edge. Nothing trips the layer, so it
      starts laminar and the mixed correlation applies.
published:
  claim_both_laminar: false
  Re_low:
    value: 319410
    erratum: The source shortens the long run's coefficient, 0.03221, to 0.032. That raises this root by 1%.
  Re_high:
    value: 1498460
    erratum: >-
      The source shortens 0.03221 to 0.032 and then subtracts it from 0.037. The small difference is 4% too
      large, and the root 5% too low.
errata:
  - The source says that both runs are laminar below Re_L = 0.25 × 10⁵. The bound is 2.5 × 10⁵.
