format: 1
id: sunlit-exhaust-stack
title: An exhaust stack in sun and wind
topic: cylinder in cross flow with radiation
source: Montogue quiz HT104, problem 12 (after Çengel & Ghajar)
statement: |
  A cylindrical stack, {{ L }} tall and {{ D }} in outer diameter, carries {{ m_dot }} of exhaust gas
  with $c_p$ = {{ c_p }}. The gas leaves the top {{ dT_gas }} cooler than it enters the bottom.

  A {{ V }} wind at {{ T_inf }} blows across the stack, which also exchanges radiation with large
  surroundings at {{ T_sur }}. Its outer surface has an emissivity of {{ emissivity }} and a solar
  absorptivity of {{ absorptivity }}. Treat that surface as isothermal, and assume that a solar flux
  of {{ G_solar }} reaches every part of it (the full curved area, not the projected area).
  Conditions are steady.

  For the air, take $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}. Take $\sigma$ = {{ sigma }}.
  Check that your correlation's range covers the wind's Reynolds number.
inputs:
  D: 1 m
  L: 10 m
  m_dot: {value: 1.2 kg/s, vary: {from: 0.9 kg/s, to: 1.5 kg/s, step: 0.05 kg/s}}
  c_p: 1600 J/(kg*K)
  dT_gas: 30 delta_degC
  V: {value: 10 m/s, vary: {from: 8 m/s, to: 14 m/s, step: 0.5 m/s}}
  T_inf: 27 degC
  T_sur: 27 degC
  G_solar: {value: 1400 W/m^2, vary: {from: 800 W/m^2, to: 1400 W/m^2, step: 50 W/m^2}}
  absorptivity: 0.9
  emissivity: 0.9
  sigma: 5.67e-8 W/(m^2*K^4)
  nu: 2.10e-5 m^2/s
  k: 0.0295 W/(m*K)
  Pr: 0.715
solver:
  Re: V*D/nu
  Nu: nusselt_churchill_bernstein(Re, Pr)
  h: Nu*k/D
  A: pi*D*L
  q_gas: m_dot*c_p*dT_gas
  flux_in: absorptivity*G_solar + q_gas/A
  T_s:
    find: T
    where: h*(T - T_inf) + heat_flux_radiation(emissivity, T, T_sur, sigma) = flux_in
    between: [200 K, 1500 K]
parts:
  Re: {ask: Reynolds number of the wind, extra: true}
  Nu: {ask: Mean Nusselt number, extra: true}
  h: {ask: Mean convection coefficient on the outside of the stack, unit: W/(m^2*K)}
  A: {ask: Outer surface area of the stack, unit: m^2, extra: true}
  q_gas: {ask: Rate at which the exhaust gas gives up heat, unit: kW}
  flux_in: {ask: Heat flux that the outer surface gains from gas and sun together, unit: W/m^2, extra: true}
  T_s: {ask: Temperature of the outer surface, unit: degC, measured_from: T_inf}
  T_s_choice:
    kind: choice
    ask: Which is nearest to the temperature of the outer surface?
    of: T_s
    options: [48.8 degC, 88.5 degC, 133.2 degC, 171.8 degC]
    extra: true
alternatives:
  zukauskas:
    replace: {Nu: "nusselt_zukauskas(Re, Pr, Pr)"}
    note: Zukauskas's correlation also holds here, with the same Prandtl number at the surface.
  hilpert:
    replace: {Nu: "nusselt_hilpert(Re, Pr)"}
    when: Re <= 4e5
    note: Hilpert's correlation also holds up to a Reynolds number of 400,000.
mistakes:
  sunlight-left-out:
    replace: {flux_in: q_gas/A}
    feedback: This is what you get without the sun. The surface must shed the sunlight that it absorbs as well as the heat from the gas.
  emission-left-out:
    replace: {T_s: T_inf + flux_in/h}
    feedback: >-
      This is what you get if convection removes all the heat. A hot surface of high emissivity also
      radiates a good share of it to the surroundings.
  celsius-in-fourth-power:
    replace:
      T_s:
        find: T
        where: h*(T - T_inf) + heat_flux_radiation(emissivity, T - 273.15 K, T_sur - 273.15 K, sigma) = flux_in
        between: [280 K, 1500 K]
    feedback: This is what you get with °C in the T⁴ terms. Emission depends on absolute temperature, so use kelvin there.
published:
  Re: 476190
  Nu: 674.5
  h: 19.90 W/(m^2*K)
  A: 31.42 m^2
  q_gas: 57.6 kW
  flux_in: 3093.2 W/m^2
  T_s: 133.2 degC
errata:
  - >-
    The source's solution applies the solar flux to the whole curved area, though a beam would strike
    only the projected area. The statement here makes that assumption explicit.
