format: 1
id: hot-oil-plate-drag-and-heat
title: Drag and heat transfer in a stream of hot oil
topic: flat plate, laminar
source: Çengel, Heat Transfer, solutions manual, problem 7-14
statement: |
  Engine oil at {{ T_inf }} flows at {{ V }} over the top of a smooth flat plate that is held at {{ T_s }}. The
  plate measures {{ L }} in the direction of flow and {{ w }} across it. Only the top is in contact with the oil.
  Neglect radiation and viscous heating.

  For the oil, take $\rho$ = {{ rho }}, $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}. The critical
  Reynolds number is {{ Re_cr }}.
inputs:
  L: {value: 6 m, vary: {from: 2 m, to: 10 m, step: 0.5 m}}
  w: 1 m
  V: {value: 3 m/s, vary: {from: 1 m/s, to: 5 m/s, step: 0.2 m/s}}
  T_inf: 80 degC
  T_s: 30 degC
  rho: 867 kg/m^3
  nu: 1.23e-4 m^2/s
  k: 0.141 W/(m*K)
  Pr: 1505
  Re_cr: 5e5
solver:
  Re: V*L/nu
  regime: "'laminar' if Re < Re_cr else 'mixed'"
  C_f: friction_plate_laminar_mean(Re, Re_cr)
  A: w*L
  F_D: drag_friction(C_f, A, rho, V)
  Nu: nusselt_plate_laminar_mean(Re, Pr, Re_cr)
  h: Nu*k/L
  q: h*A*(T_inf - T_s)
parts:
  Re: {ask: Reynolds number at the trailing edge}
  regime:
    kind: choice
    ask: Is the boundary layer laminar throughout, or mixed (laminar, then turbulent)?
    options: [laminar, mixed]
    extra: true
  C_f: {ask: Mean friction coefficient}
  F_D: {ask: Magnitude of the drag force on the plate, unit: N}
  Nu: {ask: Mean Nusselt number, extra: true}
  h: {ask: Mean convection coefficient, unit: W/(m^2*K)}
  q: {ask: "Rate of heat transfer, counted positive from the oil to the plate", unit: kW}
alternatives:
  churchill-ozoe:
    replace: {Nu: "2*nusselt_churchill_ozoe(Re, Pr, Re_cr)"}
    note: Churchill and Ozoe's laminar correlation holds for any Prandtl number, and its mean is twice its local value.
mistakes:
  local-friction-for-mean:
    replace: {C_f: "friction_plate_laminar_local(Re, Re_cr)"}
    feedback: >-
      This is what you get with the local friction coefficient at the trailing edge. The shear is greater
      upstream, so the drag on the whole plate needs the mean coefficient.
  local-nusselt-for-mean:
    replace: {Nu: "nusselt_plate_laminar_local(Re, Pr, Re_cr)"}
    feedback: >-
      This is what you get with the local Nusselt number at the trailing edge. The whole plate's heat rate needs
      the mean, which is higher because the boundary layer is thinner upstream.
  half-dropped-from-dynamic-pressure:
    replace: {F_D: C_f*A*rho*V^2}
    feedback: >-
      This is what you get with ρV² in place of ρV²/2. The friction coefficient is the wall shear stress divided
      by the dynamic pressure, which includes the half.
published:
  Re: 1.46e5
  regime: laminar
  C_f: 0.00347
  F_D: 81.3 N
  Nu: 2908
  h: 68.3 W/(m^2*K)
  q: 20.5 kW
