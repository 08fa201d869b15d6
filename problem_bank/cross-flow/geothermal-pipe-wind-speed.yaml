format: 1
id: geothermal-pipe-wind-speed
title: Wind speed from a pipe's heat loss
topic: cylinder in cross flow, inverse problem
source: Montogue quiz HT104, problem 11 (after Çengel & Ghajar)
statement: |
  An uninsulated pipe, {{ D }} in outer diameter, carries {{ m_dot }} of geothermal water over {{ L }} of open
  country. One day, with air at {{ T_inf }} blowing squarely across the pipe, the water goes in at {{ T_in }}
  and comes out at {{ T_out }}. Its specific heat is {{ c_p }}.

  The pipe's wall and the water's film offer little resistance, so the average of those two water temperatures
  will serve as that of the outer surface. Neglect radiation.

  For the air at the film temperature, take $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}. Use Churchill and
  Bernstein's correlation, or Hilpert's power law with its tabulated constants.
inputs:
  D: 15 cm
  L: {value: 400 m, vary: {from: 300 m, to: 450 m, step: 10 m}}
  m_dot: {value: 8.5 kg/s, vary: {from: 7.5 kg/s, to: 11 kg/s, step: 0.25 kg/s}}
  c_p: 4193 J/(kg*K)
  T_in: 80 degC
  T_out: 70 degC
  T_inf: 15 degC
  k: 0.027 W/(m*K)
  nu: 1.75e-5 m^2/s
  Pr: 0.724
solver:
  q: m_dot*c_p*(T_in - T_out)
  A: pi*D*L
  dT: (T_in + T_out)/2 - T_inf
  h: q/(A*dT)
  Nu: h*D/k
  Re: {find: Re_D, where: "nusselt_churchill_bernstein(Re_D, Pr) = Nu", between: [1, 1e8]}
  V: Re*nu/D
parts:
  q: {ask: Rate at which the water loses heat, unit: kW}
  A: {ask: Outer surface area of the pipe, unit: m^2, extra: true}
  h: {ask: Mean convection coefficient on the outside of the pipe, unit: W/(m^2*K)}
  Nu: {ask: Mean Nusselt number, extra: true}
  Re: {ask: Reynolds number of the wind, extra: true}
  V: {ask: Wind speed, unit: km/h}
  V_choice:
    kind: choice
    ask: Which is nearest to the wind speed?
    of: V
    options: [10.4 km/h, 20.5 km/h, 30.2 km/h, 40.1 km/h]
    extra: true
alternatives:
  log-mean-difference:
    replace: {dT: "temperature_difference_log_mean(T_in - T_inf, T_out - T_inf)"}
    note: The log-mean temperature difference allows for the water's cooling along the pipe.
  hilpert:
    replace:
      Re: {find: Re_D, where: "nusselt_hilpert(Re_D, Pr) = Nu", between: [1, 1e8]}
    note: Hilpert's correlation also holds at this Reynolds number.
mistakes:
  surface-at-inlet-temperature:
    replace: {dT: T_in - T_inf}
    feedback: >-
      This is what you get with the whole pipe at the inlet temperature. The water cools on its way, so the
      difference that drives the loss must be averaged along the pipe.
  high-reynolds-factor-dropped:
    replace:
      Re: {find: Re_D, where: "nusselt_churchill_bernstein_laminar(Re_D, Pr) = Nu", between: [1, 1e8]}
    feedback: >-
      This is what you get without the last factor of Churchill and Bernstein's correlation. It is close to 1 only
      at low Reynolds numbers, so keep it and solve by iteration.
published:
  q: 356.4 kW
  A: 188.5 m^2
  h: 31.51 W/(m^2*K)
  Nu: 175.1
  Re: 72215
  V: 30.2 km/h
errata:
  - The source leaves the surface's temperature to its solution, which uses the water's average. Here the statement gives that assumption.
  - The source rounds the speed to 8.4 m/s and then converts it, so it prints 30.2 km/h instead of 30.3 km/h.
