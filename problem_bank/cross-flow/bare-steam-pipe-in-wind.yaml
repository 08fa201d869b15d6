format: 1
id: bare-steam-pipe-in-wind
title: A bare steam pipe in a winter wind
topic: cylinder in cross flow
source: Module 6 worked-out problems (convection), problem 13
statement: |
  An uninsulated steam pipe, {{ D }} in outside diameter, runs between two buildings. Its outer surface is at
  {{ T_s }}. On a winter day, air at {{ T_inf }} and {{ P }} blows at right angles to it at {{ V }}. Consider
  forced convection only, and use Zukauskas's correlation.

  For the air in the free stream, take $\nu$ = {{ nu }}, $k$ = {{ k }} and $Pr$ = {{ Pr }}. At the pipe's
  surface, take $Pr_s$ = {{ Pr_s }}.
inputs:
  D: {value: 0.5 m, vary: {from: 0.3 m, to: 0.5 m, step: 0.02 m}}
  T_s: {value: 150 degC, vary: {from: 120 degC, to: 180 degC, step: 5 degC}}
  T_inf: -10 degC
  V: {value: 5 m/s, vary: {from: 3 m/s, to: 5 m/s, step: 0.2 m/s}}
  P: 1 atm
  nu: 1.26e-5 m^2/s
  k: 0.0233 W/(m*K)
  Pr: 0.72
  Pr_s: 0.688
solver:
  T_film: (T_s + T_inf)/2
  Re: V*D/nu
  Nu: nusselt_zukauskas(Re, Pr, Pr_s)
  h: Nu*k/D
  q_per_length: h*pi*D*(T_s - T_inf)
parts:
  Re: {ask: Reynolds number, extra: true}
  Nu: {ask: Mean Nusselt number, extra: true}
  h: {ask: Mean convection coefficient, unit: W/(m^2*K)}
  q_per_length: {ask: Rate of heat loss by convection per unit length of pipe, unit: W/m}
alternatives:
  churchill-bernstein-at-film:
    replace:
      Re: V*D/air('nu', T_film, P)
      Nu: nusselt_churchill_bernstein(Re, air('Pr', T_film, P))
      h: Nu*air('k', T_film, P)/D
    note: The Churchill–Bernstein correlation also holds, with properties looked up at the film temperature.
  hilpert-at-film:
    replace:
      Re: V*D/air('nu', T_film, P)
      Nu: nusselt_hilpert(Re, air('Pr', T_film, P))
      h: Nu*air('k', T_film, P)/D
    note: Hilpert's correlation also holds, with properties looked up at the film temperature.
mistakes:
  sign-of-air-temperature-lost:
    replace: {q_per_length: h*pi*D*(T_s - 273.15 K - abs(T_inf - 273.15 K))}
    feedback: >-
      This is what you get if the air temperature's minus sign is lost. Air below 0 °C widens the
      temperature difference that drives the loss.
  radius-for-diameter-in-reynolds:
    replace: {Re: V*D/2/nu}
    feedback: >-
      This is what you get with the radius in the Reynolds number. Correlations for a cylinder in cross
      flow base both Re and Nu on the diameter.
  projected-area:
    replace: {q_per_length: h*D*(T_s - T_inf)}
    feedback: >-
      This is what you get with the frontal area, which belongs in a drag calculation. Heat leaves from the
      whole circumference, πD.
published:
  Re: {value: 1312, erratum: 'The source repeats this line from its problem 12. Its final result comes from the right value, 1.98 × 10⁵.'}
  h: 16.3 W/(m^2*K)
  q_per_length: 4100 W/m
errata:
  - The source also repeats h = 1600 W/(m²·K) from its problem 12, before using 16.3 W/(m²·K).
  - The source lists Pr_s = 0.649, which would give 4175 W/m. Air at 423 K has about 0.688, which is used here and matches its result.
