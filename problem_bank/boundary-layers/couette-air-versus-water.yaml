format: 1
id: couette-air-versus-water
title: Shearing air and water between plates
topic: Couette flow with viscous dissipation
source: Module 6 worked-out problems (convection), problem 6
statement: |
  Two very large parallel plates are {{ L }} apart. One is at rest, and the other is pulled in its own plane at
  {{ U }}. Both are kept at {{ T_0 }}. The gap is filled first with air and then with water. In each case,
  idealise the flow as steady and laminar, with constant properties and no pressure gradient.

  For the air, take $\mu$ = {{ mu_air }} and $k$ = {{ k_air }}. For the water, take $\mu$ = {{ mu_water }} and
  $k$ = {{ k_water }}.
inputs:
  L: {value: 5 mm, vary: {from: 2 mm, to: 8 mm, step: 0.5 mm}}
  U: {value: 200 m/s, vary: {from: 100 m/s, to: 220 m/s, step: 5 m/s}}
  T_0: 27 degC
  mu_air: 1.846e-5 Pa*s
  k_air: 0.0263 W/(m*K)
  mu_water: 8.55e-4 Pa*s
  k_water: 0.613 W/(m*K)
solver:
  tau_air: mu_air*U/L
  tau_water: mu_water*U/L
  power_air: tau_air*U
  power_water: tau_water*U
  dissipation_air: dissipation_couette(mu_air, U, L)
  dissipation_water: dissipation_couette(mu_water, U, L)
  T_max_air: T_0 + temperature_rise_couette(mu_air, U, k_air)
  T_max_water: T_0 + temperature_rise_couette(mu_water, U, k_water)
parts:
  tau_air: {ask: 'Pulling force per unit area of the moving plate, with air', unit: N/m^2}
  tau_water: {ask: 'Pulling force per unit area of the moving plate, with water', unit: N/m^2}
  power_air: {ask: 'Power needed per unit area of the moving plate, with air', unit: W/m^2}
  power_water: {ask: 'Power needed per unit area of the moving plate, with water', unit: W/m^2}
  dissipation_air: {ask: Viscous dissipation per unit volume of the air, unit: W/m^3}
  dissipation_water: {ask: Viscous dissipation per unit volume of the water, unit: W/m^3}
  T_max_air: {ask: Highest temperature in the air, unit: degC, measured_from: T_0}
  T_max_water: {ask: Highest temperature in the water, unit: degC, measured_from: T_0}
mistakes:
  force-counted-on-both-plates:
    replace: {tau_air: 2*mu_air*U/L, tau_water: 2*mu_water*U/L}
    feedback: >-
      This is what you get if the shear on both plates is added up. The pull balances only the shear on the
      moving plate, and the force on the fixed plate does no work.
  gradient-not-squared:
    replace: {dissipation_air: mu_air*U/L, dissipation_water: mu_water*U/L}
    feedback: >-
      This is what you get if the velocity gradient is not squared, which leaves the shear stress.
      Dissipation per unit volume is that stress times the velocity gradient.
  one-wall-adiabatic-formula:
    replace:
      T_max_air: T_0 + temperature_rise_couette_adiabatic(mu_air, U, k_air)
      T_max_water: T_0 + temperature_rise_couette_adiabatic(mu_water, U, k_water)
    feedback: >-
      This is what you get if one plate is insulated. Here heat leaves through both plates, so the fluid is
      hottest midway between them and warms less.
published:
  tau_air: 0.738 N/m^2
  tau_water: 34.2 N/m^2
  power_air: 147.6 W/m^2
  power_water: 6840 W/m^2
  dissipation_air: 2.95e4 W/m^3
  dissipation_water: 1.37e6 W/m^3
  T_max_air: 30.5 degC
  T_max_water: 34.0 degC
errata:
  - The source assumes laminar flow without saying so. With UL/ν near 6 × 10⁴ for air and 10⁶ for water, real flows would be turbulent.
