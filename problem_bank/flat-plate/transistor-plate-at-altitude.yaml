format: 1
id: transistor-plate-at-altitude
title: Transistors on a fan-cooled plate at altitude
topic: flat plate, laminar
source: Çengel, Heat Transfer, solutions manual, problem 7-31
statement: |
  Equipment for a mountain site, where the air pressure is {{ P }}, has power transistors that dissipate
  {{ power_each }} each. Their heat sink is an aluminium plate, {{ L }} long and {{ w }} wide. A fan sends air at
  {{ T_inf }} and {{ V }} along the length of its front face. The plate must not get hotter than {{ T_s }}.

  Treat the plate as smooth and isothermal, with the whole front face exposed to the air. Its back is
  insulated, and radiation is negligible. The critical Reynolds number is {{ Re_cr }}.

  A table for air at {{ P_ref }} gives $k$ = {{ k }}, $\nu$ = {{ nu_ref }} and $Pr$ = {{ Pr }} at the film
  temperature. Treat air as an ideal gas.
inputs:
  L: 25 cm
  w: 25 cm
  power_each: {value: 6 W, vary: {from: 3 W, to: 8 W, step: 0.5 W}}
  V: {value: 4 m/s, vary: {from: 2 m/s, to: 10 m/s, step: 0.5 m/s}}
  T_s: 65 degC
  T_inf: 35 degC
  P: {value: 83.4 kPa, vary: {from: 65 kPa, to: 95 kPa, step: 2 kPa}}
  P_ref: 101.325 kPa
  k: 0.02735 W/(m*K)
  nu_ref: 1.798e-5 m^2/s
  Pr: 0.7228
  Re_cr: 5e5
solver:
  nu: nu_ref*P_ref/P
  Re: V*L/nu
  regime: "'laminar' if Re < Re_cr else 'mixed'"
  Nu: nusselt_plate_laminar_mean(Re, Pr, Re_cr)
  h: Nu*k/L
  A: w*L
  q: h*A*(T_s - T_inf)
  n_unrounded: q/power_each
  n: floor(n_unrounded)
parts:
  nu: {ask: Kinematic viscosity of the air at the site, unit: m^2/s}
  Re: {ask: Reynolds number at the trailing edge, extra: true}
  regime:
    kind: choice
    ask: Is the boundary layer laminar throughout, or mixed (laminar, then turbulent)?
    options: [laminar, mixed]
    extra: true
  Nu: {ask: Mean Nusselt number, extra: true}
  h: {ask: Mean convection coefficient, unit: W/(m^2*K)}
  q: {ask: Rate at which the plate loses heat when it is at its temperature limit, unit: W}
  n_unrounded: {ask: "That heat rate divided by the power of one transistor, before rounding", extra: true}
  n: {kind: integer, ask: Greatest number of transistors that the plate can carry}
mistakes:
  pressure-correction-skipped:
    replace: {nu: nu_ref}
    feedback: >-
      This is what you get with the table's kinematic viscosity as it stands. A gas's density is proportional to
      its pressure while μ hardly changes, so ν = μ/ρ is greater at altitude.
  pressure-correction-inverted:
    replace: {nu: nu_ref*P/P_ref}
    feedback: >-
      This is what you get with the pressure ratio upside down. Lower pressure means lower density and the same
      dynamic viscosity, so ν = μ/ρ goes up.
  both-faces-cooled:
    replace: {A: 2*w*L}
    feedback: This is what you get if both faces lose heat. The back is insulated, so only the front counts in the area.
published:
  nu: 2.184e-5 m^2/s
  Re: 4.579e4
  regime: laminar
  Nu: 127.5
  h: 13.95 W/(m^2*K)
  q: 26.2 W
  n_unrounded: 4.4
  n: 4
errata:
  - The source mentions 3 W a transistor, which would allow 8, but works with 6 W, as here.
  - The source lists a pressure of 1 atm among its assumptions, but works with 83.4 kPa, as here.
  - The source's formula for convection has T_inf − T_s where its numbers, rightly for a loss, use T_s − T_inf.
