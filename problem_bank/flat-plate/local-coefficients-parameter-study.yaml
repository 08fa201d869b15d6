format: 1
id: local-coefficients-parameter-study
title: Local coefficients near both ends of a plate
topic: flat plate, laminar
source: Çengel, Heat Transfer, solutions manual, problem 7-19E
statement: |
  Air at {{ T_inf }} and {{ P }} flows at {{ V }} parallel to a smooth, isothermal plate. Compare how the local
  convection and friction coefficients change with the distance $x$ from the leading edge, first close to
  that edge and then far from it. Work the point $x$ = {{ x }} in full, as a check on your tables.

  The plate's temperature is close to the air's, so take the properties of air at {{ T_inf }}, from a table or from
  software. The critical Reynolds number is {{ Re_cr }}.
inputs:
  x: 10 ft
  V: {value: 7 ft/s, vary: {from: 3 ft/s, to: 7.5 ft/s, step: 0.25 ft/s}}
  T_inf: {value: 60 degF, vary: {from: 55 degF, to: 100 degF, step: 5 degF}}
  P: 14.7 psi
  Re_cr: 5e5
solver:
  k: air('k', T_inf, P)
  nu: air('nu', T_inf, P)
  Pr: air('Pr', T_inf, P)
  Re_x: V*x/nu
  regime: "'laminar' if Re_x < Re_cr else 'turbulent'"
  Nu_x: nusselt_plate_laminar_local(Re_x, Pr, Re_cr)
  h_x: Nu_x*k/x
  C_fx: friction_plate_laminar_local(Re_x, Re_cr)
parts:
  Re_x: {ask: "Local Reynolds number at $x$ = {{ x }}", tolerance: 5%}
  regime:
    kind: choice
    ask: What is the state of the boundary layer at $x$ = {{ x }}?
    options: [laminar, turbulent]
    extra: true
  Nu_x: {ask: "Local Nusselt number at $x$ = {{ x }}", tolerance: 5%, extra: true}
  h_x: {ask: "Local convection coefficient at $x$ = {{ x }}", unit: Btu/(h*ft^2*degF), tolerance: 5%, extra: true}
  C_fx: {ask: "Local friction coefficient at $x$ = {{ x }}", tolerance: 5%, extra: true}
  h_vs_x:
    kind: table
    ask: Local convection coefficient at each distance from the leading edge
    of: h_x
    sweep: x
    at: [
      0.1 ft, 0.2 ft, 0.3 ft, 0.4 ft, 0.5 ft, 0.6 ft, 0.7 ft, 0.8 ft, 0.9 ft, 1 ft, 9.1 ft, 9.2 ft, 9.3 ft, 9.4 ft,
      9.5 ft, 9.6 ft, 9.7 ft, 9.8 ft, 9.9 ft, 10 ft]
    unit: Btu/(h*ft^2*degF)
    tolerance: 5%
  C_f_vs_x:
    kind: table
    ask: Local friction coefficient at each distance from the leading edge
    of: C_fx
    sweep: x
    at: [
      0.1 ft, 0.2 ft, 0.3 ft, 0.4 ft, 0.5 ft, 0.6 ft, 0.7 ft, 0.8 ft, 0.9 ft, 1 ft, 9.1 ft, 9.2 ft, 9.3 ft, 9.4 ft,
      9.5 ft, 9.6 ft, 9.7 ft, 9.8 ft, 9.9 ft, 10 ft]
    tolerance: 5%
mistakes:
  mean-nusselt-for-local:
    replace: {Nu_x: "nusselt_plate_laminar_mean(Re_x, Pr, Re_cr)"}
    feedback: >-
      This is what you get with the mean Nusselt number from the leading edge to x. The local value is lower,
      because the boundary layer is thicker at x than anywhere upstream.
  mean-friction-for-local:
    replace: {C_fx: "friction_plate_laminar_mean(Re_x, Re_cr)"}
    feedback: >-
      This is what you get with the mean friction coefficient from the leading edge to x. The local value is
      lower, because the wall shear falls as the boundary layer thickens.
published:
  regime: laminar
  h_x:
    value: 0.2848 Btu/(h*ft^2*degF)
    erratum: >-
      The source takes air's properties from EES, whose conductivity is below CoolProp's. Its coefficient is about
      2% lower.
  C_fx: 0.001
  h_vs_x:
    value: [
      2.848 Btu/(h*ft^2*degF), 2.014 Btu/(h*ft^2*degF), 1.644 Btu/(h*ft^2*degF), 1.424 Btu/(h*ft^2*degF),
      1.273 Btu/(h*ft^2*degF), 1.163 Btu/(h*ft^2*degF), 1.076 Btu/(h*ft^2*degF), 1.007 Btu/(h*ft^2*degF),
      0.9492 Btu/(h*ft^2*degF), 0.9005 Btu/(h*ft^2*degF), 0.2985 Btu/(h*ft^2*degF), 0.2969 Btu/(h*ft^2*degF),
      0.2953 Btu/(h*ft^2*degF), 0.2937 Btu/(h*ft^2*degF), 0.2922 Btu/(h*ft^2*degF), 0.2906 Btu/(h*ft^2*degF),
      0.2891 Btu/(h*ft^2*degF), 0.2877 Btu/(h*ft^2*degF), 0.2862 Btu/(h*ft^2*degF), 0.2848 Btu/(h*ft^2*degF)]
    erratum: With air's properties from EES in place of CoolProp, each of the source's rows is about 2% lower.
  C_f_vs_x:
    value: [
      0.01, 0.007071, 0.005774, 0.005, 0.004472, 0.004083, 0.00378, 0.003536, 0.003333, 0.003162, 0.001048,
      0.001043, 0.001037, 0.001031, 0.001026, 0.001021, 0.001015, 0.00101, 0.001005, 0.001]
errata:
  - >-
    The source prints no rows between 1 ft and 9.1 ft, so none are asked. It states no plate temperature and takes
    properties at the air's.
