format: 1
id: room-wall-water-scale-model
title: A water model of a room's cold wall
topic: similarity in free convection
source: Module 6 worked-out problems (convection), problem 24
statement: |
  In a room, still air at {{ T_air }} gives heat by free convection to a wall that is {{ L_air }} high and at
  {{ T_wall_air }}. The flow is to be studied on a scale model, in which a vertical wall at {{ T_wall_water }} faces
  still water at {{ T_water }}. Assume that the mean Nusselt number is the same function of the Rayleigh number
  in both fluids, and depends on nothing else. Take $g$ = {{ g }} and these properties:

  - Air: $\nu$ = {{ nu_air }}, $\alpha$ = {{ alpha_air }}, $k$ = {{ k_air }} and $\beta$ = {{ beta_air }}.
  - Water: $\rho$ = {{ rho_water }}, $\mu$ = {{ mu_water }}, $c_p$ = {{ cp_water }}, $k$ = {{ k_water }} and
    $\beta$ = {{ beta_water }}.
inputs:
  L_air: {value: 2.5 m, vary: {from: 2 m, to: 4 m, step: 0.1 m}}
  T_air: {value: 305 K, vary: {from: 301 K, to: 309 K, step: 1 K}}
  T_wall_air: 295 K
  T_water: 300 K
  T_wall_water: 290 K
  g: 9.8 m/s^2
  nu_air: 1.59e-5 m^2/s
  alpha_air: 2.25e-5 m^2/s
  beta_air: 3.33e-3 1/K
  k_air: 0.0263 W/(m*K)
  rho_water: 998 kg/m^3
  mu_water: 9.59e-4 Pa*s
  cp_water: 4181 J/(kg*K)
  beta_water: 2.275e-4 1/K
  k_water: 0.606 W/(m*K)
solver:
  nu_water: mu_water/rho_water
  alpha_water: k_water/(rho_water*cp_water)
  Ra: g*beta_air*(T_air - T_wall_air)*L_air^3/(nu_air*alpha_air)
  L_water: (Ra*nu_water*alpha_water/(g*beta_water*(T_water - T_wall_water)))^(1/3)
  scale: L_water/L_air
  h_ratio: scale*k_air/k_water
parts:
  alpha_water: {ask: Thermal diffusivity of the water, unit: m^2/s, extra: true}
  Ra: {ask: Rayleigh number of the room's wall}
  L_water: {ask: Height that the model wall must have for the two flows to be similar, unit: m}
  scale: {ask: Height of the model wall divided by that of the room's wall, extra: true}
  h_ratio: {ask: Mean convection coefficient in the room divided by that in the model}
mistakes:
  grashof-matched-instead:
    replace: {L_water: (Ra*alpha_air/nu_air*nu_water^2/(g*beta_water*(T_water - T_wall_water)))^(1/3)}
    feedback: >-
      This is what you get by matching Grashof numbers. Air and water have different Prandtl numbers, so
      equal Grashof numbers do not give equal Rayleigh numbers.
  ideal-gas-beta-for-water:
    replace: {L_water: (Ra*nu_water*alpha_water*(T_water + T_wall_water)/2/(g*(T_water - T_wall_water)))^(1/3)}
    feedback: >-
      This is what you get with β = 1/T for the water. That holds only for an ideal gas; water expands far
      less when it is warmed.
  length-ratio-inverted:
    replace: {h_ratio: k_air/k_water/scale}
    feedback: >-
      This is what you get with the ratio of heights inverted. At equal Nusselt numbers h is proportional to
      k/L, so greater height lowers the coefficient.
published:
  alpha_water: 1.45e-7 m^2/s
  L_water: 0.45 m
  scale: 0.179
  h_ratio: 7.81e-3
errata:
  - The source lists the air's conductivity as both 0.0293 and 0.0263 W/(m·K). It uses the second, which is right.
  - The source rounds the model's height to 0.45 m before going on, which makes its ratio of coefficients 0.7% high.
