format: 1
id: square-rod-cooling
title: Cooling a square bar in a cross flow
topic: noncircular cylinders in cross flow, lumped capacitance
source: Montogue quiz HT104, problem 14 (after Bergman et al.)
statement: |
  A long aluminium bar, $D$ = {{ D }} square, comes out of a furnace at {{ T_i }}. It is to be cooled to
  {{ T_end }} by air at {{ T_inf }} that blows across it at $V$ = {{ V }}. It can be held in either of two ways.
  For each, $Nu = C\,Re^m\,Pr^{1/3}$, with both $Nu$ and $Re$ based on the width that the bar shows to the flow:

  - **face to the flow**: the width is the side, $C$ = 0.158 and $m$ = 0.66;
  - **edge to the flow**: the width is the diagonal, $C$ = 0.304 and $m$ = 0.59.

  The bar has $\rho$ = {{ rho }}, $c_p$ = {{ c_p }}, a conductivity of {{ k_s }} and an emissivity of
  {{ emissivity }}. The walls of the room are at {{ T_sur }}. You may neglect radiation, and temperature
  differences within the bar, if a check shows them to be small.

  For the air, take $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}. Take $\sigma$ = {{ sigma }}.
sketch:
  alt: >-
    Two cross-sections of a square bar of side D in air flowing from the left at speed V. In the first a flat
    face meets the flow; in the second the bar is turned through 45 degrees, so that an edge does.
  svg: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 180" width="320" height="180" font-family="sans-serif" font-size="13">
      <rect width="320" height="180" fill="#fff"/>
      <g fill="none" stroke="#222">
        <path d="M15 62L47 62M40.6 59.1L47 62L40.6 64.9"/>
        <path d="M15 85L47 85M40.6 82.1L47 85L40.6 87.9"/>
        <path d="M15 108L47 108M40.6 105.1L47 108L40.6 110.9"/>
        <path d="M170 62L202 62M195.6 59.1L202 62L195.6 64.9"/>
        <path d="M170 85L202 85M195.6 82.1L202 85L195.6 87.9"/>
        <path d="M170 108L202 108M195.6 105.1L202 108L195.6 110.9"/>
        <rect x="68" y="57" width="56" height="56" fill="#f3c9a8"/>
        <path d="M68 46L124 46M118.5 43.6L124 46L118.5 48.4M73.5 48.4L68 46L73.5 43.6"/>
        <path d="M68 41v13M124 41v13" stroke-width="0.6"/>
        <path d="M258 45l40 40l-40 40l-40-40z" fill="#f3c9a8"/>
        <path d="M266 37L306 77M303.9 71.4L306 77L300.4 74.9M268.1 42.6L266 37L271.6 39.1"/>
      </g>
      <g fill="#222" text-anchor="middle">
        <text x="31" y="50" font-style="italic">V</text>
        <text x="186" y="50" font-style="italic">V</text>
        <text x="96" y="39" font-style="italic">D</text>
        <text x="294" y="52" font-style="italic">D</text>
        <text x="80" y="152">face to the flow</text>
        <text x="240" y="152">edge to the flow</text>
      </g>
    </svg>
inputs:
  D: {value: 25 mm, vary: {from: 20 mm, to: 35 mm, step: 1 mm}}
  V: {value: 8 m/s, vary: {from: 7 m/s, to: 15 m/s, step: 0.5 m/s}}
  T_i: 400 degC
  T_end: {value: 60 degC, vary: {from: 45 degC, to: 80 degC, step: 5 K}}
  T_inf: 30 degC
  T_sur: 20 degC
  emissivity: 0.10
  sigma: 5.67e-8 W/(m^2*K^4)
  nu: 2.64e-5 m^2/s
  k: 0.0338 W/(m*K)
  Pr: 0.690
  rho: 2702 kg/m^3
  c_p: 991 J/(kg*K)
  k_s: 235 W/(m*K)
solver:
  Re_face: V*D/nu
  Nu_face: nusselt_square_face(Re_face, Pr)
  h_face: Nu_face*k/D
  D_edge: sqrt(2)*D
  Re_edge: V*D_edge/nu
  Nu_edge: nusselt_square_edge(Re_edge, Pr)
  h_edge: Nu_edge*k/D_edge
  faster: "'face to the flow' if h_face > h_edge else 'edge to the flow'"
  h: max(h_face, h_edge)
  flux_rad: heat_flux_radiation(emissivity, T_i, T_sur, sigma)
  flux_conv: h*(T_i - T_inf)
  rad_over_conv: flux_rad/flux_conv
  L_c: D/4
  Bi: h*L_c/k_s
  t_cool: time_lumped(T_end, T_i, T_inf, h, rho, c_p, L_c)
parts:
  Re_face: {ask: Reynolds number with a face to the flow, extra: true}
  Nu_face: {ask: Mean Nusselt number with a face to the flow, extra: true}
  h_face: {ask: Mean convection coefficient with a face to the flow, unit: W/(m^2*K)}
  Re_edge: {ask: Reynolds number with an edge to the flow, extra: true}
  Nu_edge: {ask: Mean Nusselt number with an edge to the flow, extra: true}
  h_edge: {ask: Mean convection coefficient with an edge to the flow, unit: W/(m^2*K)}
  faster:
    kind: choice
    ask: Held which way does the bar cool faster?
    options: [face to the flow, edge to the flow]
  flux_rad: {ask: Net heat flux that the bar radiates at the start, unit: W/m^2, extra: true}
  flux_conv: {ask: "Heat flux that the bar loses by convection at the start, held the faster way", unit: W/m^2, extra: true}
  rad_over_conv: {ask: "Ratio of radiation to convection at the start, held the faster way", extra: true}
  Bi: {ask: "Biot number based on volume over surface area, held the faster way", extra: true}
  t_cool: {ask: "Time to cool to {{ T_end }}, held the faster way", unit: s}
  t_cool_choice:
    kind: choice
    ask: Which is nearer to that cooling time?
    of: t_cool
    options: [600 s, 1200 s]
    extra: true
alternatives:
  radiation-included:
    replace:
      t_cool:
        integrate: rho*c_p*L_c/(h*(T - T_inf) + heat_flux_radiation(emissivity, T, T_sur, sigma))
        over: T
        between: [T_end, T_i]
    note: Keeping radiation in the energy balance shortens the time a little.
mistakes:
  edge-length-taken-as-side:
    replace: {D_edge: D}
    feedback: >-
      This is what you get with the side as the length in Re and Nu for the turned bar. With an edge to the flow,
      the constants go with the diagonal.
  half-side-as-lumped-length:
    replace: {L_c: D/2}
    feedback: >-
      This is what you get with half the side as the lumped length, as for a slab. The length is volume over
      cooled area, and a bar is cooled on all four faces.
  surroundings-for-air-temperature:
    replace: {t_cool: "time_lumped(T_end, T_i, T_sur, h, rho, c_p, L_c)"}
    feedback: >-
      This is what you get if the bar cools towards the temperature of the walls. Convection is driven by the
      difference from the air; the walls matter only for radiation.
published:
  Re_face: 7575.8
  Nu_face: 50.74
  h_face: 68.6 W/(m^2*K)
  Re_edge: 10713
  h_edge: 61.2 W/(m^2*K)
  flux_rad: 1121.4 W/m^2
  flux_conv:
    value: 26068 W/m^2
    erratum: The source works out convection from the walls' 293 K instead of the air's 303 K.
  rad_over_conv:
    value: 0.043
    erratum: The source divides by its convective flux, which is too high. The ratio is 0.044.
  Bi: 0.00182
  faster: face to the flow
  t_cool: 613 s
errata:
  - The source's text credits the higher coefficient to the bar with an edge to the flow. Its numbers rightly favour the face.
  - The source's figure is missing, so the orientation that its key names is inferred. Its options pair each orientation with about 10 or 20 minutes.
