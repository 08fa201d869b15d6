format: 1
id: turbine-vane-cooling-passage
title: A cooling passage in a turbine vane
topic: laminar entry region in a tube
source: Module 6 worked-out problems (convection), problem 20
statement: |
  A gas-turbine vane is cooled by air that flows through a straight drilled hole, {{ D }} in diameter and {{ L }}
  long. The wall of the hole is at a uniform {{ T_s }}. Air enters at {{ T_in }} and {{ m_dot }}, with uniform
  velocity and temperature profiles.

  For the air, take $c_p$ = {{ cp }}, $k$ = {{ k }}, $\mu$ = {{ mu }} and $Pr$ = {{ Pr }}, all constant. Its
  viscosity at the wall temperature is $\mu_s$ = {{ mu_s }}. Use the Sieder–Tate correlation that suits the flow.
inputs:
  D: 3 mm
  L: {value: 75 mm, vary: {from: 50 mm, to: 90 mm, step: 5 mm}}
  T_s: 650 degC
  T_in: 427 degC
  m_dot: {value: 0.18 kg/h, vary: {from: 0.15 kg/h, to: 0.3 kg/h, step: 0.01 kg/h}}
  cp: 1094 J/(kg*K)
  k: 0.0563 W/(m*K)
  mu: 3.637e-5 Pa*s
  mu_s: 4.042e-5 Pa*s
  Pr: 0.706
solver:
  Re: 4*m_dot/(pi*D*mu)
  Gz: graetz_number(Re, Pr, D, L)
  Nu: nusselt_sieder_tate_laminar(Gz, mu/mu_s)
  h: Nu*k/D
  NTU: h*pi*D*L/(m_dot*cp)
  T_out: T_s - (T_s - T_in)*exp(-NTU)
  T_mean: (T_in + T_out)/2
parts:
  Re: {ask: Reynolds number}
  Gz: {ask: 'Graetz number, $Re \, Pr \, D/L$', extra: true}
  Nu: {ask: Mean Nusselt number, extra: true}
  h: {ask: Mean convection coefficient, unit: W/(m^2*K)}
  T_out: {ask: Mean temperature of the air at the outlet, unit: degC, measured_from: T_in}
  T_mean: {ask: Average of the air's inlet and outlet temperatures, unit: K, measured_from: T_in, extra: true}
alternatives:
  baehr-stephan-combined-entry:
    replace: {Nu: "nusselt_baehr_stephan(Gz, Pr)"}
    note: The Baehr–Stephan correlation also covers laminar flow in which both profiles are developing.
mistakes:
  entry-region-ignored:
    replace: {Nu: nusselt_tube_laminar(Re)}
    feedback: >-
      This is what you get for fully developed laminar flow. In so short a passage the boundary layers are
      still thin over much of its length, which raises the mean coefficient.
  turbulent-correlation:
    replace: {Nu: "nusselt_dittus_boelter(Re, Pr, heating=true)"}
    feedback: >-
      This is what you get from the Dittus–Boelter correlation, which is for turbulent flow. The Reynolds
      number here is well below 2,300.
  inlet-difference-held-throughout:
    replace: {T_out: T_in + NTU*(T_s - T_in)}
    feedback: >-
      This is what you get if the inlet's temperature difference drives the heat transfer all along the
      passage. That difference decays exponentially, and the air can never get hotter than the wall.
published:
  Re: 584
  h: 87.5 W/(m^2*K)
  T_out: 578 degC
  T_mean: 775 K
errata:
  - The source's line for the Reynolds number shows a diameter of 0.03 m. The value that it goes on to use comes from 0.003 m.
