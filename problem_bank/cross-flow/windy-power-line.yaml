format: 1
id: windy-power-line
title: A power line in the wind
topic: cylinder in cross flow
source: Montogue quiz HT104, problem 10 (after Çengel & Ghajar)
statement: |
  A bare overhead conductor, {{ D }} in diameter, carries {{ I }}. Its electrical resistance is
  {{ R_per_length }}. A {{ V }} wind at {{ T_inf }} blows across it. All the heat that the current
  releases leaves by convection; neglect radiation.

  For the air, take $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}.
inputs:
  D: 6 mm
  I: {value: 50 A, vary: {from: 40 A, to: 90 A, step: 5 A}}
  R_per_length: 0.002 ohm/m
  V: {value: 40 km/h, vary: {from: 35 km/h, to: 70 km/h, step: 1 km/h}}
  T_inf: 10 degC
  rho: 1.25 kg/m^3
  k: 0.0244 W/(m*K)
  nu: 1.43e-5 m^2/s
  Pr: 0.734
solver:
  Re: V*D/nu
  Nu: nusselt_churchill_bernstein(Re, Pr)
  h: Nu*k/D
  q_per_length: I^2*R_per_length
  T_s: T_inf + q_per_length/(h*pi*D)
parts:
  Re: {ask: Reynolds number, extra: true}
  Nu: {ask: Mean Nusselt number, extra: true}
  h: {ask: Mean convection coefficient, unit: W/(m^2*K)}
  q_per_length: {ask: Heat released per unit length, unit: W/m, extra: true}
  T_s: {ask: Surface temperature of the conductor, unit: degC, measured_from: T_inf}
  T_s_choice:
    kind: choice
    ask: Which is nearest to the surface temperature?
    of: T_s
    options: [11.8 degC, 16.9 degC, 22.7 degC, 27.5 degC]
    extra: true
alternatives:
  hilpert:
    replace: {Nu: "nusselt_hilpert(Re, Pr)"}
    note: Hilpert's correlation also holds at this Reynolds number.
  zukauskas:
    replace: {Nu: "nusselt_zukauskas(Re, Pr, Pr)"}
    note: Zukauskas's correlation also holds here, with the same Prandtl number at the surface.
mistakes:
  speed-left-in-km-per-h:
    replace: {Re: V*3.6*D/nu}
    feedback: This is what you get with the speed left in km/h. The viscosity is in m²/s, so the Reynolds number needs m/s.
  radius-for-diameter-in-area:
    replace: {T_s: T_inf + q_per_length/(h*pi*D/2)}
    feedback: The surface per metre of wire is its circumference, πD. This result uses the radius in place of D.
published:
  Re: 4662
  Nu: 36.0
  h: 146.4 W/(m^2*K)
  q_per_length: 5 W/m
  T_s: 11.8 degC
errata:
  - >-
    The source's statement gives 0.02 Ω/m and 1.43 × 10⁻⁶ m²/s, but its solution and key use 0.002 Ω/m and
    1.43 × 10⁻⁵ m²/s, as here. The stated data give 14.9 °C, which is none of its options.
