format: 1
id: exponential-profile-wall-flux
title: Wall heat flux from a temperature profile
topic: boundary layer profiles
source: Module 6 worked-out problems (convection), problem 4
statement: |
  Air at $T_\infty$ = {{ T_inf }} flows over a wall that is kept at $T_s$ = {{ T_s }}. At a distance $y$ from the
  wall, the air's temperature $T$ is given by

  $$\frac{T - T_s}{T_\infty - T_s} = 1 - \exp\left(-Pr \frac{u_\infty y}{\nu}\right)$$

  with $Pr$ = {{ Pr }} and $u_\infty/\nu$ = {{ u_over_nu }}. The air next to the wall has $k$ = {{ k }}.
inputs:
  Pr: 0.7
  T_inf: {value: 400 K, vary: {from: 340 K, to: 450 K, step: 5 K}}
  T_s: 300 K
  u_over_nu: {value: 5000 1/m, vary: {from: 2000 1/m, to: 8000 1/m, step: 250 1/m}}
  k: 0.0263 W/(m*K)
solver:
  wall_gradient: (T_inf - T_s)*Pr*u_over_nu
  q_flux: -k*wall_gradient
  direction: "'air to wall' if T_inf > T_s else 'wall to air'"
parts:
  wall_gradient: {ask: 'Temperature gradient $\partial T/\partial y$ in the air at the wall', unit: K/m}
  q_flux: {ask: 'Heat flux at the wall, counted positive from the wall to the air', unit: W/m^2}
  direction:
    kind: choice
    ask: Which way does the heat flow?
    options: [air to wall, wall to air]
    extra: true
mistakes:
  minus-sign-dropped:
    replace: {q_flux: k*wall_gradient}
    feedback: >-
      This is what you get without the minus sign in Fourier's law. Heat flows down the temperature
      gradient, and the flux here counts as positive when it leaves the wall.
  prandtl-left-out-of-derivative:
    replace: {wall_gradient: (T_inf - T_s)*u_over_nu}
    feedback: >-
      This is what you get if Pr is left out of the derivative. Differentiating the exponential brings
      down everything that multiplies y.
errata:
  - >-
    The source gives no result. It lists the right conductivity, 0.0263 W/(m·K), as used here, but its last line
    has 0.02063, and so leads to a flux of −7220 W/m².
  - The source calls the wall heated, though it is colder than the air, and calls the flux negligible where it means negative.
