format: 1
id: sodium-cooled-fuel-rod
title: A fuel rod in liquid sodium
topic: cylinder in cross flow, liquid metal
source: Montogue quiz HT104, problem 8 (after Kreith et al.)
statement: |
  A long, solid fuel rod, {{ D }} in diameter, generates heat uniformly throughout its volume. It is cooled by
  liquid sodium at {{ T_inf }}, which approaches at {{ V }} at right angles to its axis. The rod's surface must
  not get hotter than {{ T_s }}.

  For the sodium, take $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}. Use either Ishiguro's correlation or
  Churchill and Bernstein's, both of which hold at this Prandtl number.
inputs:
  D: {value: 6 cm, vary: {from: 3 cm, to: 7 cm, step: 0.5 cm}}
  V: {value: 5 cm/s, vary: {from: 2 cm/s, to: 8 cm/s, step: 0.5 cm/s}}
  T_inf: 205 degC
  T_s: {value: 300 degC, vary: {from: 270 degC, to: 330 degC, step: 5 K}}
  nu: 4.6e-7 m^2/s
  k: 80.3 W/(m*K)
  Pr: 0.0072
solver:
  Re: V*D/nu
  Pe: Re*Pr
  Nu: nusselt_ishiguro(Re, Pr)
  h: Nu*k/D
  q_per_length: h*pi*D*(T_s - T_inf)
  q_gen: q_per_length/(pi*D^2/4)
parts:
  Re: {ask: Reynolds number, extra: true}
  Pe: {ask: Péclet number, extra: true}
  Nu: {ask: Mean Nusselt number, extra: true}
  h: {ask: Mean convection coefficient, unit: W/(m^2*K)}
  q_per_length: {ask: Greatest heat rate allowed per unit length of rod, unit: kW/m}
  q_gen: {ask: Greatest heat generation allowed per unit volume, unit: MW/m^3}
  q_gen_choice:
    kind: choice
    ask: Which is nearest to the greatest heat generation per unit volume?
    of: q_gen
    options: [46.8 MW/m^3, 77.5 MW/m^3, 109.7 MW/m^3, 140.2 MW/m^3]
    extra: true
alternatives:
  churchill-bernstein:
    replace: {Nu: "nusselt_churchill_bernstein(Re, Pr)"}
    note: Churchill and Bernstein's correlation also covers liquid metals, as long as Re·Pr exceeds 0.2.
mistakes:
  hilpert-for-liquid-metal:
    replace: {Nu: "nusselt_hilpert(Re, Pr)"}
    feedback: >-
      This is what you get with Hilpert's correlation, which needs a Prandtl number of about 0.7 or more. In a
      liquid metal the thermal layer is far thicker than the velocity layer, and that fit fails.
  diameter-for-radius-in-volume:
    replace: {q_gen: q_per_length/(pi*D^2)}
    feedback: This is what you get with πD² as the rod's cross-section. The volume per unit length is πD²/4.
published:
  Re: 6521.7
  Pe: 46.96
  Nu: 5.52
  h: 7387.6 W/(m^2*K)
  q_per_length: 132.2 kW/m
  q_gen: 46.8 MW/m^3
errata:
  - The source asks for a power but gives no length of rod. Its options are per unit volume, as asked here.
