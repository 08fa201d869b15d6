format: 1
id: transistor-plate
title: Transistors on a fan-cooled plate
topic: flat plate, laminar
source: Çengel, Heat Transfer, solutions manual, problem 7-30; also Montogue quiz HT104, problem 3 (after Çengel & Ghajar)
statement: |
  An aluminium plate, {{ L }} long and {{ w }} wide, is to serve as the heat sink for power transistors that
  dissipate {{ power_each }} each. A fan sends air at {{ T_inf }} and {{ V }} along the length of the plate's front
  face. The plate must not get hotter than {{ T_s }}.

  Treat the plate as smooth and isothermal, with the whole front face exposed to the air. Its back is
  insulated, and radiation is negligible.

  For the air, take $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}. The critical Reynolds number is {{ Re_cr }}.
inputs:
  L: 25 cm
  w: 25 cm
  power_each: {value: 6 W, vary: {from: 3 W, to: 8 W, step: 0.5 W}}
  V: {value: 4 m/s, vary: {from: 2 m/s, to: 10 m/s, step: 0.5 m/s}}
  T_s: {value: 65 degC, vary: {from: 60 degC, to: 75 degC, step: 1 degC}}
  T_inf: 35 degC
  k: 0.02735 W/(m*K)
  nu: 1.798e-5 m^2/s
  Pr: 0.7228
  Re_cr: 5e5
solver:
  Re: V*L/nu
  regime: "'laminar' if Re < Re_cr else 'mixed'"
  Nu: nusselt_plate_laminar_mean(Re, Pr, Re_cr)
  h: Nu*k/L
  A: w*L
  q: h*A*(T_s - T_inf)
  n_unrounded: q/power_each
  n: floor(n_unrounded)
parts:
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
  n_choice:
    kind: choice
    ask: Which is the greatest number of transistors that the plate can carry?
    of: n
    options: [3, 4, 5, 6]
    extra: true
mistakes:
  rounded-up:
    replace: {n: ceil(n_unrounded)}
    feedback: >-
      This is what you get by rounding up. The last transistor would add more heat than the air can remove at
      the temperature limit, so the count must be rounded down.
  both-faces-cooled:
    replace: {A: 2*w*L}
    feedback: This is what you get if both faces lose heat. The back is insulated, so only the front counts in the area.
  local-for-mean:
    replace: {Nu: "nusselt_plate_laminar_local(Re, Pr, Re_cr)"}
    feedback: >-
      This is what you get with the local Nusselt number at the trailing edge. The whole plate's heat rate needs
      the mean, which is higher because the boundary layer is thinner upstream.
published:
  Re: 55617
  regime: laminar
  Nu: 140.5
  h: 15.37 W/(m^2*K)
  q: 28.83 W
  n_unrounded: 4.8
  n: 4
errata:
  - Çengel mentions 3 W a transistor, which would allow 9, but works with 6 W. Montogue states 6 W, as here.
  - Çengel's formula has T_inf − T_s where his numbers, rightly for a loss, use T_s − T_inf.
  - The published values are Çengel's. The multiple-choice options come from Montogue, whose count is the same.
