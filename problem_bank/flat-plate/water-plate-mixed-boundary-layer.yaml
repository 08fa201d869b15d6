format: 1
id: water-plate-mixed-boundary-layer
title: Local coefficients along a plate in water
topic: flat plate in parallel flow
source: Module 6 worked-out problems (convection), problem 11
statement: |
  Water at {{ T_inf }} flows at {{ u_inf }} along a smooth, isothermal flat plate that is {{ L }} long. The
  distance $x$ is measured from the leading edge. Assume that a boundary layer is laminar until its local
  Reynolds number reaches {{ Re_cr }}, and fully turbulent from there on.

  For the water, take $\nu$ = {{ nu }}, $k$ = {{ k }} and $Pr$ = {{ Pr }}. In laminar flow,
  $Nu_x = 0.332 \, Re_x^{1/2} Pr^{1/3}$. In turbulent flow, $Nu_x = 0.0296 \, Re_x^{4/5} Pr^{1/3}$.
inputs:
  T_inf: 27 degC
  u_inf: {value: 2 m/s, vary: {from: 1 m/s, to: 4 m/s, step: 0.2 m/s}}
  L: {value: 1 m, vary: {from: 1 m, to: 2 m, step: 0.1 m}}
  x: 0.4 m
  Re_cr: 5e5
  nu: 8.58e-7 m^2/s
  k: 0.613 W/(m*K)
  Pr: 5.83
solver:
  Re: u_inf*L/nu
  regime: "'laminar' if Re < Re_cr else 'mixed'"
  x_c: Re_cr*nu/u_inf
  Re_x: u_inf*x/nu
  Nu_x: nusselt_plate_local(Re_x, Pr, Re_cr)
  h_x: Nu_x*k/x
  h_before_transition: nusselt_plate_laminar_local(Re_cr, Pr, Re_cr)*k/x_c
  h_after_transition: nusselt_plate_turbulent_local(Re_cr, Pr)*k/x_c
  Nu_avg: nusselt_plate_mixed_mean(Re, Pr, Re_cr)
  h_avg: Nu_avg*k/L
parts:
  Re: {ask: Reynolds number at the trailing edge}
  regime:
    kind: choice
    ask: Is the boundary layer laminar throughout, or mixed (laminar, then turbulent)?
    options: [laminar, mixed]
    extra: true
  x_c: {ask: Distance from the leading edge at which the critical Reynolds number is reached, unit: m, extra: true}
  h_along_plate:
    kind: table
    ask: Local convection coefficient at each distance $x$
    of: h_x
    sweep: x
    at: [0.1 m, 0.4 m, 0.6 m, 0.8 m, 1.0 m]
    unit: W/(m^2*K)
  h_before_transition: {ask: Local coefficient just upstream of transition, unit: W/(m^2*K), extra: true}
  h_after_transition: {ask: Local coefficient just downstream of transition, unit: W/(m^2*K), extra: true}
  sketch:
    kind: text
    ask: Describe the curve of the local coefficient against $x$.
    rubric:
      - Over the laminar stretch the coefficient decays as x to the power −1/2.
      - At transition it steps up, to more than four times its laminar value.
      - Over the turbulent stretch it decays more gently, as x to the power −1/5.
    extra: true
  Nu_avg: {ask: Mean Nusselt number of the whole plate, extra: true}
  h_avg: {ask: Mean convection coefficient of the whole plate, unit: W/(m^2*K)}
mistakes:
  laminar-throughout:
    replace: {Nu_avg: "nusselt_plate_laminar_mean(Re, Pr, Re_cr)"}
    feedback: >-
      This is what you get if the layer stays laminar to the trailing edge. Past the critical Reynolds
      number it is turbulent, and the mixing raises the coefficient a great deal.
  turbulent-from-leading-edge:
    replace: {Nu_avg: "nusselt_plate_turbulent_mean(Re, Pr)"}
    feedback: >-
      This is what you get if the layer is turbulent from the leading edge. Nothing trips it here, so the
      mean must allow for a laminar stretch, which transfers less heat.
  prandtl-factor-left-out:
    replace: {Nu_avg: "nusselt_plate_mixed_mean(Re, 1, Re_cr)"}
    feedback: >-
      This is what you get without the Prandtl factor. Water's thermal layer is thinner than its velocity
      layer, and that factor accounts for the steeper temperature gradient.
published:
  Re: {value: 2.33e5, erratum: 'The power of ten is misprinted. The source goes on with the right value, 2.33 × 10⁶.'}
  regime: mixed
  x_c: 0.215 m
  h_along_plate: [1768 W/(m^2*K), 4871 W/(m^2*K), 4491 W/(m^2*K), 4240 W/(m^2*K), 4055 W/(m^2*K)]
  h_before_transition: 1206 W/(m^2*K)
  h_after_transition: 5514 W/(m^2*K)
  h_avg: 4106 W/(m^2*K)
errata:
  - The source's table puts its first turbulent entry at 0.0215 m. It belongs at the transition, 0.215 m.
  - The source's line for the mean has 0.0379 for 0.037 and misplaces the Prandtl factor, but its result comes from the right formula.
  - The source's list of data calls the fluid air. Its plot is missing, so the rubric is inferred.
