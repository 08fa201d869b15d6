format: 1
id: cast-iron-main-pressure-drop
title: Pumping water through a cast-iron main
topic: pressure drop in pipe flow
source: Module 6 worked-out problems (convection), problem 15
statement: |
  A level cast-iron water main is {{ L }} long and {{ D }} in bore. It carries water at {{ T_m }} with a mean
  speed of {{ u_m }}. When the pipe is clean, its wall roughness is {{ e }}. After years of service, fouling has
  increased the roughness by {{ roughness_increase }}, while the bore and the flow rate are unchanged.

  The flow is fully developed. Neglect losses in fittings, and take the pump to be ideal. Use the Moody chart
  or the Colebrook equation, with $\rho$ = {{ rho }} and $\mu$ = {{ mu }}.
inputs:
  T_m: 27 degC
  u_m: {value: 1 m/s, vary: {from: 0.5 m/s, to: 2.5 m/s, step: 0.1 m/s}}
  L: {value: 1 km, vary: {from: 0.5 km, to: 2 km, step: 0.1 km}}
  D: {value: 0.25 m, vary: {from: 0.15 m, to: 0.4 m, step: 0.01 m}}
  e: 0.26 mm
  roughness_increase: 25%
  rho: 1000 kg/m^3
  mu: 8.55e-4 Pa*s
solver:
  Re: rho*u_m*D/mu
  flow: u_m*pi*D^2/4
  rr_clean: e/D
  f_clean: friction_factor_colebrook(Re, rr_clean)
  dp_clean: pressure_drop_darcy(f_clean, L, D, rho, u_m)
  power_clean: dp_clean*flow
  rr_fouled: rr_clean*(1 + roughness_increase)
  f_fouled: friction_factor_colebrook(Re, rr_fouled)
  dp_fouled: pressure_drop_darcy(f_fouled, L, D, rho, u_m)
  power_fouled: dp_fouled*flow
parts:
  Re: {ask: Reynolds number, extra: true}
  rr_clean: {ask: Relative roughness of the clean pipe, extra: true}
  f_clean: {ask: Darcy friction factor of the clean pipe, tolerance: 5%}
  dp_clean: {ask: Pressure drop along the clean pipe, unit: bar, tolerance: 5%}
  power_clean: {ask: Pumping power for the clean pipe, unit: kW, tolerance: 5%}
  rr_fouled: {ask: Relative roughness of the fouled pipe, extra: true}
  f_fouled: {ask: Darcy friction factor of the fouled pipe, tolerance: 5%}
  dp_fouled: {ask: Pressure drop along the fouled pipe, unit: bar, tolerance: 5%}
  power_fouled: {ask: Pumping power for the fouled pipe, unit: kW, tolerance: 5%}
alternatives:
  haaland-clean:
    replace: {f_clean: "friction_factor_haaland(Re, rr_clean)"}
    note: Haaland's explicit formula is a close fit to the Colebrook equation.
  haaland-fouled:
    replace: {f_fouled: "friction_factor_haaland(Re, rr_fouled)"}
    note: Haaland's explicit formula is a close fit to the Colebrook equation.
  swamee-jain-clean:
    replace: {f_clean: "friction_factor_swamee_jain(Re, rr_clean)"}
    note: The explicit Swamee–Jain formula is a close fit to the Colebrook equation.
  swamee-jain-fouled:
    replace: {f_fouled: "friction_factor_swamee_jain(Re, rr_fouled)"}
    note: The explicit Swamee–Jain formula is a close fit to the Colebrook equation.
mistakes:
  smooth-pipe:
    replace: {f_clean: friction_factor_petukhov(Re)}
    feedback: >-
      This is what you get for a smooth pipe. Even clean cast iron is rough enough to raise the friction
      in turbulent flow, so the relative roughness is needed as well as Re.
  fanning-factor-in-darcy-formula:
    replace:
      dp_clean: pressure_drop_darcy(f_clean/4, L, D, rho, u_m)
      dp_fouled: pressure_drop_darcy(f_fouled/4, L, D, rho, u_m)
    feedback: >-
      This is what you get with the Fanning friction factor in the Darcy–Weisbach formula. That formula
      takes the Darcy factor, which is four times as large.
  friction-factor-scaled-with-roughness:
    replace: {f_fouled: f_clean*(1 + roughness_increase)}
    feedback: >-
      This is what you get if the friction factor grows in proportion to the roughness. It grows far more
      slowly, so find it afresh at the new relative roughness.
published:
  Re: 2.92e5
  rr_clean: 1.04e-3
  f_clean: {value: 0.021, erratum: The source reads the Moody chart. The Colebrook equation gives 0.0208.}
  dp_clean: {value: 0.42 bar, erratum: The source's chart reading makes this 1% high.}
  power_clean: 2.06 kW
  rr_fouled: 0.0013
  f_fouled: {value: 0.0225, erratum: The source reads the Moody chart. The Colebrook equation gives 0.0218.}
  dp_fouled: {value: 0.45 bar, erratum: The source's chart reading makes this 3% high.}
  power_fouled: {value: 2.21 kW, erratum: 'The source''s chart reading makes this 3% high. Fouling adds 5% to the power, not 7%.'}
errata:
  - The source's statement gives no roughness. The value here is from its solution.
