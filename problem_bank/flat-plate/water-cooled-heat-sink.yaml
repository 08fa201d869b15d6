format: 1
id: water-cooled-heat-sink
title: A water-cooled heat sink
topic: flat plate, fin array
source: Montogue quiz HT104, problem 7 (after Bergman et al.)
statement: |
  A package of chips dissipates {{ P }}, all of which enters the underside of an aluminium heat sink of
  conductivity {{ k_sink }}. The sink's base is $w_1$ = {{ w_1 }} wide, $w_2$ = {{ w_2 }} long and
  $L_b$ = {{ L_b }} thick. On it stand {{ N_fins }} rectangular fins that run its full length. They are
  $t$ = {{ t }} thick and $L_f$ = {{ L_f }} high, at a pitch of $S$ = {{ S }}; the first and last are flush
  with the sides of the base.

  Water at {{ T_inf }} flows along the fins at {{ V }}. It cools their sides and tips, and the base between
  them. Give all these surfaces the mean coefficient of a flat plate of length $w_2$ in parallel flow. Treat
  conduction through the base as one-dimensional.

  For the water, take $k$ = {{ k }}, $\nu$ = {{ nu }} and $Pr$ = {{ Pr }}. The critical Reynolds number is {{ Re_cr }}.
sketch:
  alt: >-
    End view of a heat sink. A base of width w_1 and thickness L_b carries fins of thickness t and height L_f
    at a pitch S. Heat enters the underside of the base, which is at T_b. Water flows into the page, along the
    length w_2.
  svg: |
    <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 320 180" width="320" height="180" font-family="sans-serif" font-size="13">
      <rect width="320" height="180" fill="#fff"/>
      <g fill="none" stroke="#222">
        <path d="M70 126V38h15v73h12v-73h15v73h12v-73h15v73h12v-73h15v73h12v-73h15v73h12v-73h15V126z" fill="#dde6ee"/>
        <path d="M56 38L56 111M58.4 105.5L56 111L53.6 105.5M53.6 43.5L56 38L58.4 43.5"/>
        <path d="M50 38h17M50 111h17M223 111h17M223 126h17M70 129v36M220 129v36M70 35V22M85 35V22M124 35V22M151 35V22" stroke-width="0.6"/>
        <path d="M234 111L234 126M235.6 122.3L234 126L232.4 122.3M232.4 114.7L234 111L235.6 114.7"/>
        <path d="M70 27L85 27M81.3 25.4L85 27L81.3 28.6M73.7 28.6L70 27L73.7 25.4"/>
        <path d="M124 27L151 27M145.5 24.6L151 27L145.5 29.4M129.5 29.4L124 27L129.5 24.6"/>
        <path d="M70 159L220 159M214.5 156.6L220 159L214.5 161.4M75.5 161.4L70 159L75.5 156.6"/>
        <path d="M90 148L90 128M87.1 134.4L90 128L92.9 134.4"/>
        <path d="M200 148L200 128M197.1 134.4L200 128L202.9 134.4"/>
      </g>
      <g fill="#222" text-anchor="middle">
        <text x="42" y="78" font-style="italic">L<tspan dy="3" font-size="10">f</tspan></text>
        <text x="251" y="122" font-style="italic">L<tspan dy="3" font-size="10">b</tspan></text>
        <text x="77" y="17" font-style="italic">t</text>
        <text x="137" y="18" font-style="italic">S</text>
        <text x="145" y="173" font-style="italic">w<tspan dy="3" font-size="10">1</tspan></text>
        <text x="145" y="143">chip side, <tspan font-style="italic">T<tspan dy="3" font-size="10">b</tspan></tspan></text>
        <text x="272" y="50">water flows</text>
        <text x="272" y="66">into the page,</text>
        <text x="272" y="82">along <tspan font-style="italic">w</tspan><tspan dy="3" font-size="10">2</tspan></text>
      </g>
    </svg>
inputs:
  w_1: 100 mm
  w_2: 100 mm
  N_fins: 6
  t: 10 mm
  S: 18 mm
  L_f: 50 mm
  L_b: 10 mm
  k_sink: 180 W/(m*K)
  P: {value: 1800 W, vary: {from: 1200 W, to: 2200 W, step: 50 W}}
  V: {value: 3 m/s, vary: {from: 1.5 m/s, to: 3.5 m/s, step: 0.1 m/s}}
  T_inf: 17 degC
  k: 0.62 W/(m*K)
  rho: 995 kg/m^3
  c_p: 4178 J/(kg*K)
  nu: 7.73e-7 m^2/s
  Pr: 5.2
  Re_cr: 5e5
solver:
  Re: V*w_2/nu
  laminar: Re < Re_cr
  Nu: nusselt_plate_laminar_mean(Re, Pr, Re_cr)
  h: Nu*k/w_2
  L_c: length_corrected_fin(L_f, t)
  A_f: 2*w_2*L_c
  A_t: N_fins*A_f + (N_fins - 1)*(S - t)*w_2
  m: fin_parameter_straight(h, k_sink, t)
  eta_f: efficiency_fin(m, L_c)
  eta_o: efficiency_fin_array(N_fins, A_f, A_t, eta_f)
  R_array: resistance_fin_array(eta_o, h, A_t)
  R_base: resistance_plane_wall(L_b, k_sink, w_1*w_2)
  T_b: T_inf + P*(R_base + R_array)
parts:
  Re: {ask: Reynolds number based on $w_2$, extra: true}
  Nu: {ask: Mean Nusselt number, extra: true}
  h: {ask: Mean convection coefficient, unit: W/(m^2*K)}
  A_f: {ask: Cooled area of one fin, unit: m^2, extra: true}
  A_t: {ask: Total cooled area of the fins and the base between them, unit: m^2, extra: true}
  m: {ask: Fin parameter $m$, unit: 1/m, extra: true}
  eta_f: {ask: Efficiency of one fin, extra: true}
  eta_o: {ask: Overall efficiency of the finned surface, extra: true}
  R_array: {ask: Thermal resistance of the whole finned surface from the fins' roots to the water, unit: K/W}
  R_base: {ask: Conduction resistance of the base, unit: K/W, extra: true}
  T_b: {ask: Temperature of the underside of the base, unit: degC, measured_from: T_inf}
  T_b_choice:
    kind: choice
    ask: Which is nearest to the temperature of the underside of the base?
    of: T_b
    options: [25.8 degC, 46.3 degC, 65.6 degC, 86.7 degC]
    extra: true
alternatives:
  full-fin-perimeter:
    replace:
      A_f: 2*(w_2 + t)*L_c
      m: fin_parameter(h, 2*(w_2 + t), k_sink, w_2*t)
    note: The fin's perimeter may include its two narrow ends.
  adiabatic-tip:
    replace: {L_c: L_f}
    note: So little heat reaches the tips of these fins that they may be taken as insulated.
mistakes:
  base-resistance-left-out:
    replace: {R_base: 0}
    feedback: >-
      This is what you get at the fins' roots. The heat must first cross the base, whose resistance is in series
      with that of the finned surface.
  fins-taken-as-isothermal:
    replace: {eta_f: 1}
    feedback: >-
      This is what you get if each fin is at its root temperature throughout. Water cools a fin so strongly that
      most of it is much colder, so its efficiency must be included.
  water-conductivity-in-fin-parameter:
    replace: {m: "fin_parameter_straight(h, k, t)"}
    feedback: >-
      This is what you get with the water's conductivity in the fin parameter. That parameter describes
      conduction along the fin, so it takes the metal's.
published:
  Re: 388100
  h: 4443.2 W/(m^2*K)
  A_f: 0.011 m^2
  A_t: 0.07 m^2
  m: 70.26 1/m
  eta_f: 0.259
  R_array: 0.0107 K/W
  R_base: 0.00556 K/W
  T_b: 46.3 degC
errata:
  - The source's working shows 0.001 m for L_b, and 0.01 m for S and w_2. Its results come from the right values, used here.
  - The source's figure is missing. The layout of the fins and the face at T_b are inferred from its solution.
