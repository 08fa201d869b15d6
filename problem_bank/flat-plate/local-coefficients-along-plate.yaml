format: 1
id: local-coefficients-along-plate
title: Local coefficients along a plate
topic: flat plate, laminar
source: Çengel, Heat Transfer, solutions manual, problem 7-18E
statement: |
  Atmospheric air at 60 °F flows at {{ V }} parallel to a smooth, isothermal plate that is 10 ft long. Study how
  the local convection and friction coefficients change with the distance $x$ from the leading edge,
  starting with the point $x$ = {{ x }}.

  For the air, take $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}. The critical Reynolds number is {{ Re_cr }}.
inputs:
  x: {value: 1 ft, vary: {from: 1 ft, to: 10 ft, step: 0.5 ft}}
  V: {value: 7 ft/s, vary: {from: 3 ft/s, to: 7.5 ft/s, step: 0.25 ft/s}}
  k: 0.01433 Btu/(h*ft*degF)
  nu: 1.588e-4 ft^2/s
  Pr: 0.7321
  Re_cr: 5e5
solver:
  Re_x: V*x/nu
  regime: "'laminar' if Re_x < Re_cr else 'turbulent'"
  Nu_x: nusselt_plate_laminar_local(Re_x, Pr, Re_cr)
  h_x: Nu_x*k/x
  C_fx: friction_plate_laminar_local(Re_x, Re_cr)
parts:
  Re_x: {ask: "Local Reynolds number at $x$ = {{ x }}"}
  regime:
    kind: choice
    ask: What is the state of the boundary layer at $x$ = {{ x }}?
    options: [laminar, turbulent]
    extra: true
  Nu_x: {ask: "Local Nusselt number at $x$ = {{ x }}", extra: true}
  h_x: {ask: "Local convection coefficient at $x$ = {{ x }}", unit: Btu/(h*ft^2*degF)}
  C_fx: {ask: "Local friction coefficient at $x$ = {{ x }}"}
  h_vs_x:
    kind: table
    ask: Local convection coefficient at each distance from the leading edge
    of: h_x
    sweep: x
    at: [1 ft, 2 ft, 3 ft, 4 ft, 5 ft, 6 ft, 7 ft, 8 ft, 9 ft, 10 ft]
    unit: Btu/(h*ft^2*degF)
  C_f_vs_x:
    kind: table
    ask: Local friction coefficient at each distance from the leading edge
    of: C_fx
    sweep: x
    at: [1 ft, 2 ft, 3 ft, 4 ft, 5 ft, 6 ft, 7 ft, 8 ft, 9 ft, 10 ft]
  plot:
    kind: text
    ask: Plot both coefficients against $x$, and describe the shape of the curves.
    rubric:
      - Each coefficient is inversely proportional to the square root of x.
      - The curves drop quickly close to the leading edge and level off further along.
      - Neither curve has a jump, because transition is not reached on the plate.
    extra: true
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
  Re_x: 4.407e4
  regime: laminar
  Nu_x: 62.82
  h_x: 0.9002 Btu/(h*ft^2*degF)
  C_fx: 0.00316
  h_vs_x:
    value: [
      0.9005 Btu/(h*ft^2*degF), 0.6367 Btu/(h*ft^2*degF), 0.5199 Btu/(h*ft^2*degF), 0.4502 Btu/(h*ft^2*degF),
      0.4027 Btu/(h*ft^2*degF), 0.3676 Btu/(h*ft^2*degF), 0.3404 Btu/(h*ft^2*degF), 0.3184 Btu/(h*ft^2*degF),
      0.3002 Btu/(h*ft^2*degF), 0.2848 Btu/(h*ft^2*degF)]
  C_f_vs_x:
    value: [0.003162, 0.002236, 0.001826, 0.001581, 0.001414, 0.001291, 0.001195, 0.001118, 0.001054, 0.001]
errata:
  - The plate's length and the shape of the curves are inferred from the source's table, since its plot is missing.
