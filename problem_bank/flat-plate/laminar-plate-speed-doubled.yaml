format: 1
id: laminar-plate-speed-doubled
title: Speeding up a laminar flow over a plate
topic: flat plate, laminar
source: Çengel, Heat Transfer, solutions manual, problem 7-25
statement: |
  A fluid flows parallel to a smooth, isothermal plate. Its free-stream speed is then raised to
  {{ speed_factor }} times the original value. The boundary layer is laminar over the whole plate at both speeds,
  and the temperatures and the fluid's properties do not change. Give each ratio as a decimal number.
inputs:
  speed_factor: {value: 2, vary: {from: 1.5, to: 4, step: 0.1}}
solver:
  Re_ratio: speed_factor
  C_f_ratio: Re_ratio^(-0.5)
  drag_ratio: C_f_ratio*speed_factor^2
  Nu_ratio: Re_ratio^0.5
  heat_ratio: Nu_ratio
parts:
  drag_force:
    kind: expression
    ask: >-
      Write the drag force in terms of the speed `V`, the plate's length `L` and wetted area `A`, and the
      fluid's density `rho` and kinematic viscosity `nu`. Give the numerical constant to three figures.
    formula: 0.664*rho*V^(3/2)*A*sqrt(nu/L)
    variables: {rho: [0.9, 1.3], V: [1, 5], A: [0.2, 2], nu: [1.4e-5, 2.5e-5], L: [0.2, 1]}
    extra: true
  drag_scaling:
    kind: expression
    ask: If the speed is multiplied by any factor `n`, by what factor is the drag force multiplied?
    formula: n^(3/2)
    variables: {n: [1.5, 4]}
    extra: true
  C_f_ratio: {ask: Ratio of the new mean friction coefficient to the original one}
  drag_ratio: {ask: Ratio of the new drag force to the original one}
  heat_rate:
    kind: expression
    ask: >-
      Write the rate of heat transfer from the plate in terms of the speed `V`, the plate's length `L` and wetted
      area `A`, the amount `dT` by which it is warmer than the fluid, and the fluid's conductivity `k`,
      kinematic viscosity `nu` and Prandtl number `Pr`. Give the numerical constant to three figures, and
      exponents as fractions.
    formula: 0.664*k*sqrt(V/(L*nu))*Pr^(1/3)*A*dT
    variables:
      k: [0.024, 0.032]
      V: [1, 5]
      L: [0.2, 1]
      nu: [1.4e-5, 2.5e-5]
      Pr: [0.69, 0.74]
      A: [0.2, 2]
      dT: [10, 80]
    extra: true
  heat_scaling:
    kind: expression
    ask: If the speed is multiplied by any factor `n`, by what factor is the rate of heat transfer multiplied?
    formula: sqrt(n)
    variables: {n: [1.5, 4]}
    extra: true
  Nu_ratio: {ask: Ratio of the new mean Nusselt number to the original one, extra: true}
  heat_ratio: {ask: Ratio of the new rate of heat transfer to the original one}
mistakes:
  friction-coefficient-held-constant:
    replace: {C_f_ratio: 1}
    feedback: >-
      This is what you get if the friction coefficient stays the same. It falls as the Reynolds number rises,
      so the drag grows more slowly than the dynamic pressure.
  turbulent-exponent:
    replace: {Nu_ratio: Re_ratio^0.8}
    feedback: >-
      This is what you get with the exponent 0.8, which belongs to turbulent flow. A laminar boundary layer's
      Nusselt number depends less strongly on the Reynolds number.
published:
  drag_ratio: 2.8284
  heat_ratio: 1.4142
errata:
  - The density is missing from the source's simplified formulas for the drag. It cancels in the ratio.
  - The source gives the two ratios as powers of 2. The published values here are those powers as decimals.
