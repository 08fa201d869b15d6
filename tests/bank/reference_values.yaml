# What each built-in problem must give. Nothing here comes from the grader: a model worked each problem
# from its source's method in plain Python, with SciPy for roots and integrals and CoolProp for properties.
#   runs          every step in SI, at the default inputs and at two others
#   right         answers, as a student might type them
#   printed       the source's own answers, where a chart reading or another property table moves them
#   alternatives  an answer by each other method
#   mistakes      an answer with each slip
air-plate-both-sides:
  runs:
  - set: {}
    steps: {Re: 274725.0, regime: laminar, delta: 0.00953939, tau_L: 0.0171814, Nu_L: 155.022, h_L: 4.34062, q_flux_L: 217.031,
      tau_avg: 0.0343628, drag_per_width: 0.0687256, h_avg: 8.68124, q_per_width: 868.124}
  - set: {u_inf: 2 m/s, L: 0.5 m, T_s: 60 degC}
    steps: {Re: 54945.1, regime: laminar, delta: 0.0106654, tau_L: 0.006147, Nu_L: 69.328, h_L: 3.88237, q_flux_L: 135.883,
      tau_avg: 0.012294, drag_per_width: 0.012294, h_avg: 7.76474, q_per_width: 271.766}
  - set: {u_inf: 7 m/s, L: 1.2 m, T_s: 90 degC}
    steps: {Re: 461538.0, regime: laminar, delta: 0.00883176, tau_L: 0.0259812, Nu_L: 200.932, h_L: 4.68841, q_flux_L: 304.746,
      tau_avg: 0.0519625, drag_per_width: 0.12471, h_avg: 9.37681, q_per_width: 1462.78}
  right: {regime: laminar, delta: 9.5394 mm, tau_L: 0.017181 N/m^2, q_flux_L: 217.03 W/m^2, drag_per_width: 0.068726
      N/m, q_per_width: 868.12 W/m}
  alternatives:
    blasius-4-91: {delta: 9.3677 mm}
  mistakes:
    one-face-only: {q_per_width: 434.06 W/m}
    local-shear-for-mean: {drag_per_width: 0.034363 N/m}
    mean-coefficient-for-local: {q_flux_L: 434.06 W/m^2}
air-slit-coefficient:
  runs:
  - set: {}
    steps: {D_h: 0.008, Re: 11520.0, turbulent: true, Pr: 0.7042, Nu: 41.0551, h: 128.297}
  - set: {V: 18 m/s}
    steps: {D_h: 0.008, Re: 10368.0, turbulent: true, Pr: 0.7042, Nu: 37.7365, h: 117.926}
  - set: {V: 23 m/s}
    steps: {D_h: 0.008, Re: 13248.0, turbulent: true, Pr: 0.7042, Nu: 45.9119, h: 143.475}
  right: {h: 128.3 W/m^2/K, claim_turbulent: 'true'}
  alternatives:
    colburn-factor-chart: {h: 124.91 W/m^2/K}
    sieder-tate-0-027: {h: 133.23 W/m^2/K}
    exact-hydraulic-diameter: {h: 128.5 W/m^2/K}
    dittus-boelter-cooling: {h: 114.83 W/m^2/K}
    gnielinski: {h: 104.63 W/m^2/K}
  mistakes:
    gap-for-hydraulic-diameter: {h: 147.37 W/m^2/K}
    laminar-for-turbulent: {h: 29.43 W/m^2/K}
    external-plate-correlation: {h: 79.849 W/m^2/K}
bare-steam-pipe-in-wind:
  runs:
  - set: {}
    steps: {T_film: 343.15, Re: 198413.0, Nu: 351.289, h: 16.37, q_per_length: 4114.24}
  - set: {V: 3 m/s, D: 0.3 m, T_s: 120 degC}
    steps: {T_film: 328.15, Re: 71428.6, Nu: 190.303, h: 14.7802, q_per_length: 1810.9}
  - set: {V: 5 m/s, D: 0.5 m, T_s: 180 degC}
    steps: {T_film: 358.15, Re: 198413.0, Nu: 351.289, h: 16.37, q_per_length: 4885.66}
  right: {q_per_length: 4114.2 W/m}
  alternatives:
    churchill-bernstein-at-film: {q_per_length: 3704 W/m}
    hilpert-at-film: {q_per_length: 4517.5 W/m}
  mistakes:
    sign-of-air-temperature-lost: {q_per_length: 3600 W/m}
    radius-for-diameter-in-reynolds: {q_per_length: 2714.4 W/m}
    projected-area: {q_per_length: 1309.6 W/m}
beer-can-orientation:
  runs:
  - set: {}
    steps: {Ra_L: 8453310.0, Nu_L: 29.7607, h_vertical: 5.03947, Ra_D: 541012.0, Nu_D: 12.2508, h_horizontal: 5.18616,
      ratio: 0.971716, verdict: about the same}
  - set: {L: 120 mm, D: 55 mm, T_s: 20 degC}
    steps: {Ra_L: 3010850.0, Nu_L: 22.3108, h_vertical: 4.72244, Ra_D: 289890.0, Nu_D: 10.3277, h_horizontal: 4.76953,
      ratio: 0.990127, verdict: about the same}
  - set: {L: 170 mm, D: 75 mm, T_s: 32 degC}
    steps: {Ra_L: 14980600.0, Nu_L: 35.0305, h_vertical: 5.23397, Ra_D: 1286370.0, Nu_D: 15.6063, h_horizontal: 5.28535,
      ratio: 0.990278, verdict: about the same}
  right: {ratio: '0.97172', verdict: about the same}
  alternatives:
    churchill-chu-laminar-plate: {ratio: '0.92757'}
    mcadams-plate-and-morgan-cylinder: {ratio: '0.97752'}
  mistakes:
    nusselt-numbers-compared: {ratio: '2.4293'}
    diameter-as-length-when-standing: {ratio: '1.15'}
body-heat-loss-water-versus-air:
  runs:
  - set: {}
    steps: {Ra_air: 9295550000.0, Nu_air: 210.261, h_air: 2.97869, Ra_water: 964315000000.0, Nu_water: 987.961,
      h_water: 328.222, ratio: 110.19, claim_holds: false}
  - set: {L: 1.5 m, T_s: 22 degC}
    steps: {Ra_air: 4303490000.0, Nu_air: 162.657, h_air: 2.76518, Ra_water: 446442000000.0, Nu_water: 764.284,
      h_water: 304.695, ratio: 110.19, claim_holds: false}
  - set: {L: 2 m, T_s: 28 degC}
    steps: {Ra_air: 15301300000.0, Nu_air: 248.262, h_air: 3.16534, Ra_water: 1587350000000.0, Nu_water: 1166.52,
      h_water: 348.788, ratio: 110.19, claim_holds: false}
  right: {ratio: '110.19', claim_holds: 'false'}
  alternatives:
    churchill-chu-full-range: {ratio: '131.23'}
  mistakes:
    ideal-gas-beta-for-water: {ratio: '298.18'}
    conductivity-ratio-only: {ratio: '23.451'}
    laminar-power-law: {ratio: '74.842'}
bored-steel-block:
  runs:
  - set: {}
    steps: {S: 18.629, R_cond: 0.00357865, A: 1.0, R_conv: 0.025, q: 2099.47}
  - set: {D: 8 mm, h: 15 W/m^2/K, T_water: 60 degC}
    steps: {S: 16.4521, R_cond: 0.00405218, A: 1.0, R_conv: 0.0666667, q: 565.62}
  - set: {D: 25 mm, h: 60 W/m^2/K, T_water: 90 degC}
    steps: {S: 40.7942, R_cond: 0.00163422, A: 1.0, R_conv: 0.0166667, q: 3824.95}
  right: {q: 2099.5 W}
  mistakes:
    convection-resistance-left-out: {q: 16766 W}
    conduction-resistance-left-out: {q: 2400 W}
    radius-for-diameter: {q: 1996.7 W}
buried-oil-line:
  runs:
  - set: {}
    steps: {S_per_length: 1.7923, q_per_length: 56.4574, m_dot: 4.48, q: 51744.0, L: 916.514}
  - set: {z: 0.8 m, flow: 3 liter/s, dT_oil: 2 delta_degC}
    steps: {S_per_length: 2.05463, q_per_length: 64.7207, m_dot: 2.4, q: 10080.0, L: 155.746}
  - set: {z: 2 m, flow: 10 liter/s, dT_oil: 6 delta_degC}
    steps: {S_per_length: 1.58019, q_per_length: 49.7761, m_dot: 8.0, q: 100800.0, L: 2025.07}
  right: {L: 916.51 m}
  alternatives:
    deep-burial-log-form: {L: 916.75 m}
    wall-follows-the-cooling-oil: {L: 945.71 m}
  mistakes:
    radius-for-diameter: {L: 1097.9 m}
    litres-taken-as-kilograms: {L: 1145.6 m}
buried-steam-pipe:
  runs:
  - set: {}
    steps: {S: 243.101, q: 16336.4, r_i: 0.15, R_needed: 0.00587644, r_o: 0.184572, thickness: 0.0345717}
  - set: {z: 0.6 m, k_soil: 0.4 W/m/K, T_pipe: 80 degC}
    steps: {S: 304.501, q: 10474.8, r_i: 0.15, R_needed: 0.00821016, r_o: 0.201789, thickness: 0.0517891}
  - set: {z: 2 m, k_soil: 1.2 W/m/K, T_pipe: 130 degC}
    steps: {S: 191.443, q: 31243.6, r_i: 0.15, R_needed: 0.00435289, r_o: 0.174122, thickness: 0.0241215}
  right: {q: 16.336 kW, thickness: 3.4572 cm}
  alternatives:
    deep-burial-log-form: {q: 16.301 kW}
  mistakes:
    radius-for-diameter: {q: 12.865 kW}
    outer-film-left-out: {thickness: 3.7199 cm}
    outer-radius-for-thickness: {thickness: 18.457 cm}
cable-in-concrete-block:
  runs:
  - set: {}
    steps: {S_per_length: 1.9064, T_s: 912.856}
  - set: {q_per_length: 30 W/m, w: 10 cm, D: 1 cm}
    steps: {S_per_length: 2.6405, T_s: 386.912}
  - set: {q_per_length: 150 W/m, w: 30 cm, D: 3 cm}
    steps: {S_per_length: 2.6405, T_s: 741.958}
  right: {T_s: 639.71 degC}
  mistakes:
    radius-for-diameter: {T_s: 768.98 degC}
    half-width-for-width: {T_s: 510.43 degC}
cast-iron-main-pressure-drop:
  runs:
  - set: {}
    steps: {Re: 292398.0, flow: 0.0490874, rr_clean: 0.00104, f_clean: 0.0207897, dp_clean: 41579.4, power_clean: 2041.02,
      rr_fouled: 0.0013, f_fouled: 0.0217832, dp_fouled: 43566.4, power_fouled: 2138.56}
  - set: {u_m: 0.5 m/s, D: 0.15 m, L: 0.5 km}
    steps: {Re: 87719.3, flow: 0.00883573, rr_clean: 0.00173333, f_clean: 0.0246208, dp_clean: 10258.7, power_clean: 90.6429,
      rr_fouled: 0.00216667, f_fouled: 0.0257328, dp_fouled: 10722.0, power_fouled: 94.7365}
  - set: {u_m: 2.5 m/s, D: 0.4 m, L: 2 km}
    steps: {Re: 1169590.0, flow: 0.314159, rr_clean: 0.00065, f_clean: 0.0180897, dp_clean: 282651.0, power_clean: 88797.4,
      rr_fouled: 0.0008125, f_fouled: 0.018987, dp_fouled: 296672.0, power_fouled: 93202.4}
  right: {dp_clean: 0.41579 bar, power_clean: 2.041 kW, dp_fouled: 0.43566 bar, power_fouled: 2.1386 kW}
  printed: {dp_clean: 0.42 bar, dp_fouled: 0.45 bar, power_fouled: 2.21 kW}
  alternatives:
    haaland-clean: {dp_clean: 0.41423 bar}
    haaland-fouled: {dp_fouled: 0.43446 bar}
    swamee-jain-clean: {dp_clean: 0.4187 bar}
    swamee-jain-fouled: {dp_fouled: 0.43863 bar}
  mistakes:
    smooth-pipe: {dp_clean: 0.29012 bar}
    fanning-factor-in-darcy-formula: {dp_clean: 0.10395 bar}
    friction-factor-scaled-with-roughness: {dp_fouled: 0.51974 bar}
circuit-board-uniform-flux:
  runs:
  - set: {}
    steps: {flux: 666.667, T_leading: 293.15, Re_x: 45317.2, Nu_x: 147.017, h_x: 25.7279, T_trailing: 319.062, Nu_x_isothermal: 141.289,
      h_x_isothermal: 24.7255, T_trailing_isothermal: 320.113}
  - set: {power: 10 W, V: 4 m/s}
    steps: {flux: 444.444, T_leading: 293.15, Re_x: 36253.8, Nu_x: 122.981, h_x: 21.5217, T_trailing: 313.801, Nu_x_isothermal: 118.19,
      h_x_isothermal: 20.6832, T_trailing_isothermal: 314.638}
  - set: {power: 20 W, V: 8 m/s}
    steps: {flux: 888.889, T_leading: 293.15, Re_x: 72507.6, Nu_x: 214.122, h_x: 37.4714, T_trailing: 316.872, Nu_x_isothermal: 205.78,
      h_x_isothermal: 36.0115, T_trailing_isothermal: 317.833}
  right: {T_leading: 20 degC, T_trailing: 45.912 degC}
  alternatives:
    isothermal-correlation: {T_trailing: 46.963 degC}
  mistakes:
    laminar-despite-tripping: {T_trailing: 63.938 degC}
    mean-for-local: {T_trailing: 41.57 degC}
    power-spread-over-both-faces: {T_trailing: 32.956 degC}
condenser-tube-outlet-temperature:
  runs:
  - set: {}
    steps: {Re: 29618.5, L_over_D: 196.85, Nu: 175.892, h: 4244.95, m_dot: 0.505187, NTU: 0.802234, T_out: 323.1,
      T_mean: 306.55}
  - set: {u_m: 0.7 m/s, L: 3 m, T_s: 330 K}
    steps: {Re: 20732.9, L_over_D: 118.11, Nu: 132.228, h: 3191.18, m_dot: 0.353631, NTU: 0.516931, T_out: 306.146,
      T_mean: 298.073}
  - set: {u_m: 2 m/s, L: 6 m, T_s: 355 K}
    steps: {Re: 59237.0, L_over_D: 236.22, Nu: 306.245, h: 7390.88, m_dot: 1.01037, NTU: 0.838062, T_out: 326.884,
      T_mean: 308.442}
  right: {T_out: 323.1 K}
  alternatives:
    gnielinski: {T_out: 325.24 K}
    sieder-tate-turbulent: {T_out: 326.61 K}
  mistakes:
    inlet-difference-held-throughout: {T_out: 338.13 K}
    cooling-exponent: {T_out: 319.38 K}
    diameter-for-radius-in-flow-area: {T_out: 300.9 K}
couette-air-versus-water:
  runs:
  - set: {}
    steps: {tau_air: 0.7384, tau_water: 34.2, power_air: 147.68, power_water: 6840.0, dissipation_air: 29536.0,
      dissipation_water: 1368000.0, T_max_air: 303.66, T_max_water: 307.124}
  - set: {U: 100 m/s, L: 2 mm}
    steps: {tau_air: 0.923, tau_water: 42.75, power_air: 92.3, power_water: 4275.0, dissipation_air: 46150.0, dissipation_water: 2137500.0,
      T_max_air: 301.027, T_max_water: 301.893}
  - set: {U: 220 m/s, L: 8 mm}
    steps: {tau_air: 0.50765, tau_water: 23.5125, power_air: 111.683, power_water: 5172.75, dissipation_air: 13960.4,
      dissipation_water: 646594.0, T_max_air: 304.397, T_max_water: 308.588}
  right: {tau_air: 0.7384 N/m^2, tau_water: 34.2 N/m^2, power_air: 147.68 W/m^2, power_water: 6840 W/m^2, dissipation_air: 29536
      W/m^3, dissipation_water: 1.368e+06 W/m^3, T_max_air: 30.51 degC, T_max_water: 33.974 degC}
  mistakes:
    force-counted-on-both-plates: {power_water: 13680 W/m^2}
    gradient-not-squared: {dissipation_air: 0.7384 W/m^3}
    one-wall-adiabatic-formula: {T_max_water: 54.896 degC}
cubical-glass-furnace:
  runs:
  - set: {}
    steps: {w_inner: 4.3, A_face: 18.49, S_walls: 316.971, S_edges: 27.864, S_corners: 0.42, S: 345.255, R_cond: 0.00206886,
      R_conv: 0.00133333, q: 315972.0}
  - set: {W: 4 m, L: 0.25 m, T_inner: 900 degC}
    steps: {w_inner: 3.5, A_face: 12.25, S_walls: 294.0, S_edges: 22.68, S_corners: 0.3, S: 316.98, R_cond: 0.00225341,
      R_conv: 0.00208333, q: 201764.0}
  - set: {W: 7 m, L: 0.5 m, T_inner: 1300 degC}
    steps: {w_inner: 6.0, A_face: 36.0, S_walls: 432.0, S_edges: 38.88, S_corners: 0.6, S: 471.48, R_cond: 0.00151499,
      R_conv: 0.000680272, q: 580797.0}
  right: {q: 315.97 kW}
  mistakes:
    edges-and-corners-left-out: {q: 299.71 kW}
    convection-resistance-left-out: {q: 519.61 kW}
    outer-side-for-inner: {q: 373.08 kW}
disk-normal-flow-average-nusselt:
  right: {Nu_avg: Nu_0*(1 + 2*a/(n + 2)), Nu_avg_in_Re_Pr: 0.814*Re**0.5*Pr**0.36*(1 + 2*a/(n + 2)), cause: flow
      accelerates round the rim and thins the boundary layer}
drag-and-lift-concepts:
  runs:
  - set: {}
    steps: {shear_can_add_to_lift: true, streamlining_always_cuts_total_drag: false}
  right: {drag_causes: wall shear and pressure difference, shear_and_lift: 'true', slender_body_drag: friction drag,
    roughness_regime: turbulent only, streamlining_friction_drag: raises it, streamlining_pressure_drag: lowers
      it, streamlining_total_drag: 'false', separation_cause: adverse pressure gradient}
eccentric-pipe-insulation:
  runs:
  - set: {}
    steps: {S_per_length: 6.5285, q_per_length: 39.171}
  - set: {z: 1.5 cm, T_pipe: 100 degC, D: 14 cm}
    steps: {S_per_length: 6.44368, q_per_length: 19.331}
  - set: {z: 4 cm, T_pipe: 200 degC, D: 20 cm}
    steps: {S_per_length: 5.25242, q_per_length: 47.2718}
  right: {q_per_length: 39.171 W/m}
  mistakes:
    treated-as-concentric: {q_per_length: 34.315 W/m}
    ln-for-acosh: {q_per_length: 92.977 W/m}
engine-block-underside:
  runs:
  - set: {}
    steps: {Re: 988753.0, below_critical: false, Nu: 2076.24, h: 70.9815, A: 0.32, q_conv: 1362.85, q_rad: 131.892,
      q_total: 1494.74}
  - set: {V: 50 km/h, T_s: 70 degC, emissivity: '0.6'}
    steps: {Re: 617971.0, below_critical: false, Nu: 1425.55, h: 48.7359, A: 0.32, q_conv: 779.775, q_rad: 64.9208,
      q_total: 844.696}
  - set: {V: 120 km/h, T_s: 95 degC, emissivity: '0.98'}
    steps: {Re: 1483130.0, below_critical: false, Nu: 2871.78, h: 98.1789, A: 0.32, q_conv: 2356.29, q_rad: 186.125,
      q_total: 2542.42}
  right: {below_critical: 'false', q_conv: 1362.8 W, q_rad: 131.89 W, q_total: 1494.7 W}
  mistakes:
    mixed-for-fully-turbulent: {q_total: 981.65 W}
    radiation-left-out: {q_total: 1362.8 W}
    celsius-in-fourth-power: {q_rad: 0.69929 W}
exponential-profile-wall-flux:
  runs:
  - set: {}
    steps: {wall_gradient: 350000.0, q_flux: -9205.0, direction: air to wall}
  - set: {T_inf: 340 K, u_over_nu: 2000 1/m}
    steps: {wall_gradient: 56000.0, q_flux: -1472.8, direction: air to wall}
  - set: {T_inf: 450 K, u_over_nu: 8000 1/m}
    steps: {wall_gradient: 840000.0, q_flux: -22092.0, direction: air to wall}
  right: {q_flux: -9205 W/m^2, direction: air to wall}
  mistakes:
    minus-sign-dropped: {q_flux: 9205 W/m^2}
    prandtl-left-out-of-derivative: {q_flux: -13150 W/m^2}
external-flow-terms:
  runs:
  - set: {}
    steps: {tennis_ball_is_streamlined: false}
  right: {velocities_coincide: uniform stream and comparatively small body, tennis_ball: 'false', drag_coefficient: 2*F_D/(rho*V**2*A),
    blunt_body_reference_area: frontal area}
flat-plate-coefficient-concepts:
  runs:
  - set: {}
    steps: {drag_coefficient_is_mean_friction_coefficient: true, laminar_coefficients_are_uniform: false}
  right: {drag_equals_friction: 'true', uniform_coefficients: 'false', averaging_rule: integrate along the plate
      and divide by its length}
free-convection-average-to-local:
  runs:
  - set: {}
    steps: {ratio: 1.33333}
  - set: {n: '0.1'}
    steps: {ratio: 1.11111}
  - set: {n: '0.5'}
    steps: {ratio: 2.0}
  right: {h_avg: 4/3*C*x**(-1/4), ratio: '1.3333', ratio_trend: same at every x}
  mistakes:
    exponent-sign-lost: {ratio: '0.8'}
    forced-laminar-factor-of-two: {ratio: '2'}
freezing-droplet:
  runs:
  - set: {}
    steps: {z: 5.0e-05, S: 0.00125664, q: 0.000452389, mass: 5.23599e-10, t: 0.386574}
  - set: {D: 50 um, T_s: -30 degC}
    steps: {z: 2.5e-05, S: 0.000628319, q: 0.000452389, mass: 6.54498e-11, t: 0.0483218}
  - set: {D: 300 um, T_s: -5 degC}
    steps: {z: 0.00015, S: 0.00376991, q: 0.000452389, mass: 1.41372e-08, t: 10.4375}
  right: {shape_factor: 4*pi*D, freezing_time: D**2*h_sf*rho/(24*k_air*(T_melt - T_s)), t: 0.38657 s}
  mistakes:
    sphere-in-infinite-medium: {t: 0.77315 s}
    diameter-as-radius-in-volume: {t: 3.0926 s}
geothermal-pipe-wind-speed:
  runs:
  - set: {}
    steps: {q: 356405.0, A: 188.496, dT: 60.0, h: 31.5131, Nu: 175.073, Re: 72195.3, V: 8.42279}
  - set: {m_dot: 7.5 kg/s, L: 300 m}
    steps: {q: 314475.0, A: 141.372, dT: 60.0, h: 37.0743, Nu: 205.968, Re: 92464.4, V: 10.7875}
  - set: {m_dot: 11 kg/s, L: 450 m}
    steps: {q: 461230.0, A: 212.058, dT: 60.0, h: 36.2504, Nu: 201.391, Re: 89387.8, V: 10.4286}
  right: {V: 30.322 km/h}
  alternatives:
    log-mean-difference: {V: 30.431 km/h}
    hilpert: {V: 26.095 km/h}
  mistakes:
    surface-at-inlet-temperature: {V: 26.78 km/h}
    high-reynolds-factor-dropped: {V: 53.544 km/h}
hanging-alloy-plate-cooling-rate:
  runs:
  - set: {}
    steps: {Ra: 130795000.0, Nu: 55.4977, h: 6.25274, h_rad: 3.85977, q_flux: 2022.5, cooling_rate: 0.0990362, Bi: 0.000407762,
      uniform: true}
  - set: {L: 0.2 m, t: 8 mm, emissivity: '0.1'}
    steps: {Ra: 38754200.0, Nu: 41.1238, h: 6.94992, h_rad: 1.54391, q_flux: 1698.77, cooling_rate: 0.15597, Bi: 0.000182663,
      uniform: true}
  - set: {L: 0.5 m, t: 25 mm, emissivity: '0.6'}
    steps: {Ra: 605535000.0, Nu: 81.0894, h: 5.48165, h_rad: 9.26345, q_flux: 2949.02, cooling_rate: 0.0866431,
      Bi: 0.000990934, uniform: true}
  right: {dT_dt: -2*(h*(T_s - T_inf) + emissivity*sigma*(T_s**4 - T_sur**4))/(rho*t*c), cooling_rate: 0.099036 K/s,
    uniform: 'true'}
  alternatives:
    churchill-chu-full-range: {cooling_rate: 0.11053 K/s}
    mcadams-laminar: {cooling_rate: 0.10742 K/s}
    conservative-full-thickness: {Bi: '0.00081552'}
  mistakes:
    one-face-only: {cooling_rate: 0.049518 K/s}
    radiation-left-out: {cooling_rate: 0.061236 K/s}
    air-conductivity-in-biot: {Bi: '2.2439'}
hanging-aluminium-plate-in-chamber:
  runs:
  - set: {}
    steps: {Ra: 557706000.0, Nu: 79.4135, h: 5.76542, q_flux_conv: 1573.96, q_flux_rad: 1414.62, dT_dt: -0.135281,
      h_eff: 10.9472, Bi: 0.000377489, uniform: true}
  - set: {L: 0.3 m, t: 10 mm, emissivity: '0.1'}
    steps: {Ra: 120465000.0, Nu: 54.3551, h: 6.57697, q_flux_conv: 1795.51, q_flux_rad: 565.847, dT_dt: -0.171023,
      h_eff: 8.64967, Bi: 0.000186415, uniform: true}
  - set: {L: 0.6 m, t: 25 mm, emissivity: '0.6'}
    steps: {Ra: 963716000.0, Nu: 90.9504, h: 5.5025, q_flux_conv: 1502.18, q_flux_rad: 3395.08, dT_dt: -0.141875,
      h_eff: 17.9387, Bi: 0.000966525, uniform: true}
  right: {dT_dt: -0.13528 K/s, uniform: 'true'}
  alternatives:
    churchill-chu-full-range: {dT_dt: -0.15573 K/s}
    mcadams-laminar: {dT_dt: -0.14538 K/s}
  mistakes:
    one-face-only: {dT_dt: -0.067641 K/s}
    celsius-in-fourth-power: {dT_dt: -0.076444 K/s}
    radiation-left-out: {dT_dt: -0.071247 K/s}
heat-generating-pipe-wall:
  runs:
  - set: {}
    steps: {q: 8356.0, q_per_length: 942.478, L: 8.86599, L_over_D: 443.3, Re: 7928.02, Nu: 59.6511, h: 1840.23,
      q_flux: 15000.0, T_s_exit: 321.301, wall_rise: 4.24196, T_max: 325.543}
  - set: {m_dot: 0.1 kg/s, q_gen: 6.0e+5 W/m^3, T_out: 35 degC}
    steps: {q: 6267.0, q_per_length: 565.487, L: 11.0825, L_over_D: 554.124, Re: 7928.02, Nu: 59.6511, h: 1840.23,
      q_flux: 9000.0, T_s_exit: 313.041, wall_rise: 2.54518, T_max: 315.586}
  - set: {m_dot: 0.25 kg/s, q_gen: 2.0e+6 W/m^3, T_out: 45 degC}
    steps: {q: 26112.5, q_per_length: 1884.96, L: 13.8531, L_over_D: 692.656, Re: 19820.0, Nu: 124.157, h: 3830.23,
      q_flux: 30000.0, T_s_exit: 325.982, wall_rise: 8.48392, T_max: 334.466}
  right: {L: 8.866 m, wall_profile: T_s - q_gen*(r**2 - r_i**2)/(4*k_wall) + q_gen*r_o**2/(2*k_wall)*ln(r/r_i),
    location: outer surface at the outlet, T_max: 52.393 degC}
  alternatives:
    gnielinski: {T_max: 52.594 degC}
  mistakes:
    generation-over-solid-section: {L: 6.6495 m}
    wall-conduction-left-out: {T_max: 48.151 degC}
    all-heat-crosses-whole-wall: {T_max: 55.083 degC}
heated-module-in-plate:
  runs:
  - set: {}
    steps: {Re_start: 953678.0, turbulent: true, x_mid: 0.725, Re_mid: 987738.0, Nu_x: 1640.43, h: 69.6899, q_gen: 871124.0}
  - set: {V: 25 m/s, x_start: 500 mm, T_s: 130 degC}
    steps: {Re_start: 567666.0, turbulent: true, x_mid: 0.525, Re_mid: 596049.0, Nu_x: 1095.14, h: 64.2481, q_gen: 674605.0}
  - set: {V: 40 m/s, x_start: 900 mm, T_s: 170 degC}
    steps: {Re_start: 1634880.0, turbulent: true, x_mid: 0.925, Re_mid: 1680290.0, Nu_x: 2509.29, h: 83.5526, q_gen: 1211510.0}
  right: {q_gen: 871.12 kW/m^3}
  alternatives:
    difference-of-mixed-means: {q_gen: 871.17 kW/m^3}
    local-at-upstream-edge: {q_gen: 877.26 kW/m^3}
  mistakes:
    laminar-for-turbulent: {q_gen: 155.43 kW/m^3}
    plate-mean-for-local: {q_gen: 678.61 kW/m^3}
    divided-by-length-not-thickness: {q_gen: 174.22 kW/m^3}
hot-block-at-altitude:
  runs:
  - set: {}
    steps: {nu: 2.48574e-05, A: 20.0, Re_a: 1931010.0, Nu_a: 2757.19, h_a: 10.0534, q_a: 18096.1, Re_b: 603441.0,
      Nu_b: 615.231, h_b: 7.17852, q_b: 12921.3}
  - set: {V: 6 m/s, P: 75 kPa}
    steps: {nu: 2.76415e-05, A: 20.0, Re_a: 1736520.0, Nu_a: 2469.23, h_a: 9.00345, q_a: 16206.2, Re_b: 542663.0,
      Nu_b: 501.676, h_b: 5.85355, q_b: 10536.4}
  - set: {V: 15 m/s, P: 95 kPa}
    steps: {nu: 2.18222e-05, A: 20.0, Re_a: 5498990.0, Nu_a: 7389.91, h_a: 26.9454, q_a: 48501.8, Re_b: 1718430.0,
      Nu_b: 2442.13, h_b: 28.4948, q_b: 51290.7}
  right: {q_a: 18.096 kW, q_b: 12.921 kW}
  mistakes:
    pressure-correction-skipped: {q_a: 22.008 kW}
    laminar-for-mixed: {q_a: 5.4192 kW}
    fully-turbulent-for-mixed: {q_b: 29.291 kW}
hot-oil-plate-drag-and-heat:
  runs:
  - set: {}
    steps: {Re: 146341.0, regime: laminar, C_f: 0.00347148, A: 6.0, F_D: 81.2638, Nu: 2910.92, h: 68.4067, q: 20522.0}
  - set: {V: 1 m/s, L: 2 m}
    steps: {Re: 16260.2, regime: laminar, C_f: 0.0104144, A: 2.0, F_D: 9.02931, Nu: 970.307, h: 68.4067, q: 6840.67}
  - set: {V: 5 m/s, L: 10 m}
    steps: {Re: 406504.0, regime: laminar, C_f: 0.00208289, A: 10.0, F_D: 225.733, Nu: 4851.54, h: 68.4067, q: 34203.3}
  right: {regime: laminar, F_D: 81.264 N, q: 20.522 kW}
  mistakes:
    local-friction-for-mean: {F_D: 40.632 N}
    local-nusselt-for-mean: {q: 10.261 kW}
    half-dropped-from-dynamic-pressure: {F_D: 162.53 N}
house-wall-in-wind:
  runs:
  - set: {}
    steps: {Re: 10812300.0, Nu: 13358.2, h: 32.4337, A: 40.0, q: 9081.42, Re_fast: 21624600.0, Nu_fast: 23840.2,
      h_fast: 57.884, q_fast: 16207.5}
  - set: {V: 20 km/h, L: 6 m, T_inf: 0 degC}
    steps: {Re: 2359050.0, Nu: 3398.61, h: 13.7531, A: 24.0, q: 3960.88, Re_fast: 4718090.0, Nu_fast: 6499.6, h_fast: 26.3017,
      q_fast: 7574.9}
  - set: {V: 60 km/h, L: 12 m, T_inf: 8 degC}
    steps: {Re: 14154300.0, Nu: 16758.9, h: 33.9089, A: 48.0, q: 6510.51, Re_fast: 28308600.0, Nu_fast: 29761.3,
      h_fast: 60.217, q_fast: 11561.7}
  right: {q: 9.0814 kW, q_fast: 16.208 kW}
  mistakes:
    laminar-for-mixed: {q: 1.339 kW}
    speed-left-in-km-per-h: {q: 26.259 kW}
    loss-proportional-to-speed: {q_fast: 18.163 kW}
house-wall-parameter-study:
  runs:
  - set: {}
    steps: {T_film: 281.65, k: 0.0250078, nu: 1.40727e-05, Pr: 0.70956, Re: 10856400.0, Nu: 13253.8, h: 33.1449,
      A: 40.0, q: 9280.57}
  - set: {L: 6 m, H: 2.5 m, T_s: 11 degC}
    steps: {T_film: 281.15, k: 0.0249699, nu: 1.40279e-05, Pr: 0.709633, Re: 6534600.0, Nu: 8571.17, h: 35.6702,
      A: 15.0, q: 3210.32}
  - set: {L: 12 m, H: 5 m, T_s: 16 degC}
    steps: {T_film: 283.65, k: 0.0251592, nu: 1.42523e-05, Pr: 0.709272, Re: 12863400.0, Nu: 15291.1, h: 32.0594,
      A: 60.0, q: 21159.2}
  right: {'q_vs_speed[1]': 1968 W, 'q_vs_speed[2]': 2930.5 W, 'q_vs_speed[3]': 3829.7 W, 'q_vs_speed[4]': 4684.5
      W, 'q_vs_speed[5]': 5505.5 W, 'q_vs_speed[6]': 6299.5 W, 'q_vs_speed[7]': 7071 W, 'q_vs_speed[8]': 7823.5
      W, 'q_vs_speed[9]': 8559.3 W, 'q_vs_speed[10]': 9280.6 W, 'q_vs_speed[11]': 9988.8 W, 'q_vs_speed[12]': 10685
      W, 'q_vs_speed[13]': 11371 W, 'q_vs_speed[14]': 12047 W, 'q_vs_speed[15]': 12715 W, 'q_vs_air_temperature[1]': 16007
      W, 'q_vs_air_temperature[2]': 15330 W, 'q_vs_air_temperature[3]': 14655 W, 'q_vs_air_temperature[4]': 13980
      W, 'q_vs_air_temperature[5]': 13306 W, 'q_vs_air_temperature[6]': 12633 W, 'q_vs_air_temperature[7]': 11961
      W, 'q_vs_air_temperature[8]': 11290 W, 'q_vs_air_temperature[9]': 10619 W, 'q_vs_air_temperature[10]': 9949.5
      W, 'q_vs_air_temperature[11]': 9280.6 W, 'q_vs_air_temperature[12]': 8612.4 W, 'q_vs_air_temperature[13]': 7945.1
      W, 'q_vs_air_temperature[14]': 7278.6 W, 'q_vs_air_temperature[15]': 6612.9 W, 'q_vs_air_temperature[16]': 5948
      W, 'q_vs_air_temperature[17]': 5283.9 W, 'q_vs_air_temperature[18]': 4620.7 W, 'q_vs_air_temperature[19]': 3958.2
      W, 'q_vs_air_temperature[20]': 3296.5 W, 'q_vs_air_temperature[21]': 2635.6 W}
  printed: {'q_vs_speed[1]': 1924 W, 'q_vs_speed[2]': 2866 W, 'q_vs_speed[3]': 3746 W, 'q_vs_speed[4]': 4583 W,
    'q_vs_speed[5]': 5386 W, 'q_vs_speed[6]': 6163 W, 'q_vs_speed[7]': 6918 W, 'q_vs_speed[8]': 7655 W, 'q_vs_speed[9]': 8375
      W, 'q_vs_speed[10]': 9081 W, 'q_vs_speed[11]': 9774 W, 'q_vs_speed[12]': 10455 W, 'q_vs_speed[13]': 11126
      W, 'q_vs_speed[14]': 11788 W, 'q_vs_speed[15]': 12441 W, 'q_vs_air_temperature[1]': 15658 W, 'q_vs_air_temperature[2]': 14997
      W, 'q_vs_air_temperature[3]': 14336 W, 'q_vs_air_temperature[4]': 13677 W, 'q_vs_air_temperature[5]': 13018
      W, 'q_vs_air_temperature[6]': 12360 W, 'q_vs_air_temperature[7]': 11702 W, 'q_vs_air_temperature[8]': 11046
      W, 'q_vs_air_temperature[9]': 10390 W, 'q_vs_air_temperature[10]': 9735 W, 'q_vs_air_temperature[11]': 9081
      W, 'q_vs_air_temperature[12]': 8427 W, 'q_vs_air_temperature[13]': 7774 W, 'q_vs_air_temperature[14]': 7122
      W, 'q_vs_air_temperature[15]': 6471 W, 'q_vs_air_temperature[16]': 5821 W, 'q_vs_air_temperature[17]': 5171
      W, 'q_vs_air_temperature[18]': 4522 W, 'q_vs_air_temperature[19]': 3874 W, 'q_vs_air_temperature[20]': 3226
      W, 'q_vs_air_temperature[21]': 2579 W}
  mistakes:
    laminar-for-mixed: {q: 1366.4 W}
    speed-left-in-km-per-h: {q: 26831 W}
igloo-air-temperature:
  runs:
  - set: {}
    steps: {r_o: 2.3, R_ceiling: 0.00818698, R_wall: 0.128144, R_outside: 0.00200573, R_floor: 0.016374, S: 7.2,
      R_ice: 0.925926, R_dome_path: 0.138337, R_floor_path: 0.9423, T_inside: 274.311}
  - set: {q: 200 W, wall: 0.3 m, T_outside: -50 degC}
    steps: {r_o: 2.1, R_ceiling: 0.00818698, R_wall: 0.084209, R_outside: 0.00240597, R_floor: 0.016374, S: 7.2,
      R_ice: 0.925926, R_dome_path: 0.0948019, R_floor_path: 0.9423, T_inside: 243.12}
  - set: {q: 320 W, wall: 0.5 m, T_outside: -40 degC}
    steps: {r_o: 2.3, R_ceiling: 0.00818698, R_wall: 0.128144, R_outside: 0.00200573, R_floor: 0.016374, S: 7.2,
      R_ice: 0.925926, R_dome_path: 0.138337, R_floor_path: 0.9423, T_inside: 274.311}
  right: {T_inside: 1.1612 degC}
  mistakes:
    ice-cap-resistance-left-out: {T_inside: -17.432 degC}
    floor-loss-left-out: {T_inside: 4.2678 degC}
    full-sphere-wall: {T_inside: -16.51 degC}
insulated-sphere-heat-up:
  right: {temperature: T_i + S*t/(rho*c_p), time_to_reach: rho*c_p*(T_A - T_i)/S}
journal-bearing-peak-temperature:
  runs:
  - set: {}
    steps: {rise: 0.833333, T_max: 313.983}
  - set: {U: 8 m/s, mu: 0.008 kg/s/m}
    steps: {rise: 0.426667, T_max: 313.577}
  - set: {U: 25 m/s, mu: 0.03 kg/s/m}
    steps: {rise: 15.625, T_max: 328.775}
  right: {profile: T_0 + mu*U**2/(2*k)*(y/L - (y/L)**2), T_max: 40.833 degC, location: at mid-gap, effect_of_wider_gap: peak
      unchanged}
  mistakes:
    one-wall-adiabatic-formula: {T_max: 43.333 degC}
    speed-not-squared: {T_max: 40.083 degC}
laminar-plate-speed-doubled:
  runs:
  - set: {}
    steps: {Re_ratio: 2.0, C_f_ratio: 0.707107, drag_ratio: 2.82843, Nu_ratio: 1.41421, heat_ratio: 1.41421}
  - set: {speed_factor: '1.5'}
    steps: {Re_ratio: 1.5, C_f_ratio: 0.816497, drag_ratio: 1.83712, Nu_ratio: 1.22474, heat_ratio: 1.22474}
  - set: {speed_factor: '4'}
    steps: {Re_ratio: 4.0, C_f_ratio: 0.5, drag_ratio: 8.0, Nu_ratio: 2.0, heat_ratio: 2.0}
  right: {drag_ratio: '2.8284', heat_ratio: '1.4142', drag_force: 0.664*rho*V**(3/2)*A*sqrt(nu/L), heat_rate: 0.664*k*sqrt(V/(L*nu))*Pr**(1/3)*A*dT,
    drag_scaling: n**(3/2), heat_scaling: sqrt(n)}
  mistakes:
    friction-coefficient-held-constant: {drag_ratio: '4'}
    turbulent-exponent: {heat_ratio: '1.7411'}
light-bulb-in-draught:
  runs:
  - set: {}
    steps: {Re: 1591.34, Nu: 21.7751, h: 11.3666, A: 0.00785398, q: 10.2664}
  - set: {V: 0.5 m/s, D: 40 mm}
    steps: {Re: 1273.07, Nu: 19.4686, h: 12.7033, A: 0.00502655, q: 7.34316}
  - set: {V: 3 m/s, D: 70 mm}
    steps: {Re: 13367.3, Nu: 67.5825, h: 25.1986, A: 0.0153938, q: 44.6088}
  right: {q: 10.266 W}
  alternatives:
    mcadams-gas-sphere-at-film: {q: 14.121 W}
  mistakes:
    projected-area: {q: 2.5666 W}
    diameter-for-radius-in-area: {q: 41.066 W}
    viscosity-ratio-inverted: {q: 11.502 W}
local-coefficients-along-plate:
  runs:
  - set: {}
    steps: {Re_x: 44080.6, regime: laminar, Nu_x: 62.823, h_x: 5.11188, C_fx: 0.0031626}
  - set: {V: 3 ft/s, x: 1 ft}
    steps: {Re_x: 18891.7, regime: laminar, Nu_x: 41.1273, h_x: 3.34651, C_fx: 0.00483095}
  - set: {V: 7.5 ft/s, x: 10 ft}
    steps: {Re_x: 472292.0, regime: laminar, Nu_x: 205.637, h_x: 1.67325, C_fx: 0.00096619}
  right: {regime: laminar, 'h_vs_x[1]': 0.90025 Btu/hour/ft^2/delta_degF, 'h_vs_x[2]': 0.63658 Btu/hour/ft^2/delta_degF,
    'h_vs_x[3]': 0.51976 Btu/hour/ft^2/delta_degF, 'h_vs_x[4]': 0.45013 Btu/hour/ft^2/delta_degF, 'h_vs_x[5]': 0.40261
      Btu/hour/ft^2/delta_degF, 'h_vs_x[6]': 0.36753 Btu/hour/ft^2/delta_degF, 'h_vs_x[7]': 0.34026 Btu/hour/ft^2/delta_degF,
    'h_vs_x[8]': 0.31829 Btu/hour/ft^2/delta_degF, 'h_vs_x[9]': 0.30008 Btu/hour/ft^2/delta_degF, 'h_vs_x[10]': 0.28469
      Btu/hour/ft^2/delta_degF, 'C_f_vs_x[1]': '0.0031626', 'C_f_vs_x[2]': '0.0022363', 'C_f_vs_x[3]': '0.0018259',
    'C_f_vs_x[4]': '0.0015813', 'C_f_vs_x[5]': '0.0014144', 'C_f_vs_x[6]': '0.0012911', 'C_f_vs_x[7]': '0.0011954',
    'C_f_vs_x[8]': '0.0011181', 'C_f_vs_x[9]': '0.0010542', 'C_f_vs_x[10]': '0.0010001'}
  mistakes:
    mean-nusselt-for-local: {h_x: 1.8005 Btu/hour/ft^2/delta_degF}
    mean-friction-for-local: {C_fx: '0.0063252'}
local-coefficients-parameter-study:
  runs:
  - set: {}
    steps: {k: 0.0255405, nu: 1.47026e-05, Pr: 0.70856, Re_x: 442318.0, regime: laminar, Nu_x: 196.848, h_x: 1.64947,
      C_fx: 0.000998391}
  - set: {V: 3 ft/s, T_inf: 55 degF}
    steps: {k: 0.0253313, nu: 1.44504e-05, Pr: 0.708948, Re_x: 192873.0, regime: laminar, Nu_x: 130.011, h_x: 1.08049,
      C_fx: 0.00151193}
  - set: {V: 7.5 ft/s, T_inf: 100 degF}
    steps: {k: 0.0271913, nu: 1.67805e-05, Pr: 0.705736, Re_x: 415228.0, regime: laminar, Nu_x: 190.471, h_x: 1.6992,
      C_fx: 0.00103044}
  right: {regime: laminar, 'h_vs_x[1]': 2.9049 Btu/hour/ft^2/delta_degF, 'h_vs_x[2]': 2.0541 Btu/hour/ft^2/delta_degF,
    'h_vs_x[3]': 1.6771 Btu/hour/ft^2/delta_degF, 'h_vs_x[4]': 1.4524 Btu/hour/ft^2/delta_degF, 'h_vs_x[5]': 1.2991
      Btu/hour/ft^2/delta_degF, 'h_vs_x[6]': 1.1859 Btu/hour/ft^2/delta_degF, 'h_vs_x[7]': 1.0979 Btu/hour/ft^2/delta_degF,
    'h_vs_x[8]': 1.027 Btu/hour/ft^2/delta_degF, 'h_vs_x[9]': 0.9683 Btu/hour/ft^2/delta_degF, 'h_vs_x[10]': 0.91861
      Btu/hour/ft^2/delta_degF, 'h_vs_x[11]': 0.30451 Btu/hour/ft^2/delta_degF, 'h_vs_x[12]': 0.30286 Btu/hour/ft^2/delta_degF,
    'h_vs_x[13]': 0.30122 Btu/hour/ft^2/delta_degF, 'h_vs_x[14]': 0.29962 Btu/hour/ft^2/delta_degF, 'h_vs_x[15]': 0.29804
      Btu/hour/ft^2/delta_degF, 'h_vs_x[16]': 0.29648 Btu/hour/ft^2/delta_degF, 'h_vs_x[17]': 0.29495 Btu/hour/ft^2/delta_degF,
    'h_vs_x[18]': 0.29344 Btu/hour/ft^2/delta_degF, 'h_vs_x[19]': 0.29195 Btu/hour/ft^2/delta_degF, 'h_vs_x[20]': 0.29049
      Btu/hour/ft^2/delta_degF, 'C_f_vs_x[1]': '0.0099839', 'C_f_vs_x[2]': '0.0070597', 'C_f_vs_x[3]': '0.0057642',
    'C_f_vs_x[4]': '0.004992', 'C_f_vs_x[5]': '0.0044649', 'C_f_vs_x[6]': '0.0040759', 'C_f_vs_x[7]': '0.0037736',
    'C_f_vs_x[8]': '0.0035298', 'C_f_vs_x[9]': '0.003328', 'C_f_vs_x[10]': '0.0031572', 'C_f_vs_x[11]': '0.0010466',
    'C_f_vs_x[12]': '0.0010409', 'C_f_vs_x[13]': '0.0010353', 'C_f_vs_x[14]': '0.0010298', 'C_f_vs_x[15]': '0.0010243',
    'C_f_vs_x[16]': '0.001019', 'C_f_vs_x[17]': '0.0010137', 'C_f_vs_x[18]': '0.0010085', 'C_f_vs_x[19]': '0.0010034',
    'C_f_vs_x[20]': '0.00099839'}
  printed: {'h_vs_x[1]': 2.848 Btu/hour/ft^2/delta_degF, 'h_vs_x[2]': 2.014 Btu/hour/ft^2/delta_degF, 'h_vs_x[3]': 1.644
      Btu/hour/ft^2/delta_degF, 'h_vs_x[4]': 1.424 Btu/hour/ft^2/delta_degF, 'h_vs_x[5]': 1.273 Btu/hour/ft^2/delta_degF,
    'h_vs_x[6]': 1.163 Btu/hour/ft^2/delta_degF, 'h_vs_x[7]': 1.076 Btu/hour/ft^2/delta_degF, 'h_vs_x[8]': 1.007
      Btu/hour/ft^2/delta_degF, 'h_vs_x[9]': 0.9492 Btu/hour/ft^2/delta_degF, 'h_vs_x[10]': 0.9005 Btu/hour/ft^2/delta_degF,
    'h_vs_x[11]': 0.2985 Btu/hour/ft^2/delta_degF, 'h_vs_x[12]': 0.2969 Btu/hour/ft^2/delta_degF, 'h_vs_x[13]': 0.2953
      Btu/hour/ft^2/delta_degF, 'h_vs_x[14]': 0.2937 Btu/hour/ft^2/delta_degF, 'h_vs_x[15]': 0.2922 Btu/hour/ft^2/delta_degF,
    'h_vs_x[16]': 0.2906 Btu/hour/ft^2/delta_degF, 'h_vs_x[17]': 0.2891 Btu/hour/ft^2/delta_degF, 'h_vs_x[18]': 0.2877
      Btu/hour/ft^2/delta_degF, 'h_vs_x[19]': 0.2862 Btu/hour/ft^2/delta_degF, 'h_vs_x[20]': 0.2848 Btu/hour/ft^2/delta_degF}
  mistakes:
    mean-nusselt-for-local: {h_x: 0.58098 Btu/hour/ft^2/delta_degF}
    mean-friction-for-local: {C_fx: '0.0019968'}
moving-sheet-counterflow:
  runs:
  - set: {}
    steps: {Re: 3787880.0, Nu: 5986.89, h: 40.4714, NTU: 0.371582, T_o: 486.25}
  - set: {V: 0.08 m/s, u_inf: 15 m/s, delta: 1.5 mm}
    steps: {Re: 2840910.0, Nu: 4756.1, h: 32.1512, NTU: 0.491986, T_o: 464.345}
  - set: {V: 0.2 m/s, u_inf: 25 m/s, delta: 3 mm}
    steps: {Re: 4734850.0, Nu: 7156.98, h: 48.3812, NTU: 0.148068, T_o: 534.614}
  right: {gradient: h_x*(T - T_inf)/(rho*V*delta*c_p), exit_temperature: T_inf + (T_i - T_inf)*exp(-h*L/(rho*V*delta*c_p)),
    T_o: 213.1 degC}
  mistakes:
    both-faces-cooled: {T_o: 153.17 degC}
    mixed-despite-trip: {T_o: 222.55 degC}
    inlet-difference-held-constant: {T_o: 195.96 degC}
oil-over-plate:
  runs:
  - set: {}
    steps: {Re: 1161.44, laminar: true, delta: 0.146714, delta_t: 0.0142954, Nu_x: 116.121, h_x: 16.257, q_flux: -1300.56,
      C_f: 0.0194836, tau: 0.0841692, delta_over: false, delta_t_over: true, flux_over: true, tau_over: false}
  - set: {V: 0.04 m/s, L: 0.5 m}
    steps: {Re: 232.288, laminar: true, delta: 0.164031, delta_t: 0.0159827, Nu_x: 51.931, h_x: 14.5407, q_flux: -1163.25,
      C_f: 0.0435667, tau: 0.0301133, delta_over: false, delta_t_over: true, flux_over: true, tau_over: false}
  - set: {V: 0.3 m/s, L: 2 m}
    steps: {Re: 6968.64, laminar: true, delta: 0.119791, delta_t: 0.0116721, Nu_x: 284.438, h_x: 19.9106, q_flux: -1592.85,
      C_f: 0.00795415, tau: 0.309258, delta_over: false, delta_t_over: true, flux_over: true, tau_over: true}
  right: {claim_velocity_layer: 'false', claim_thermal_layer: 'true', claim_heat_flux: 'true', claim_shear: 'false'}
  alternatives:
    blasius-4-91: {delta: 144.07 mm}
    churchill-ozoe: {q_flux: -1326.4 W/m^2}
  mistakes:
    mean-nusselt-for-local: {q_flux: -2601.1 W/m^2}
    mean-friction-for-local: {tau: 0.16834 N/m^2}
    prandtl-factor-inverted: {delta_t: 1505.7 mm}
oil-plate-both-sides:
  runs:
  - set: {}
    steps: {Re: 1161.44, regime: laminar, delta: 0.146714, delta_t: 0.0142954, Nu_L: 116.121, h_L: 16.257, q_flux_L: -1300.56,
      tau_L: 0.0841692, tau_avg: 0.168338, drag_per_width: 0.336677, h_avg: 32.514, q_per_width: -5202.23}
  - set: {u_inf: 0.08 m/s, L: 0.8 m}
    steps: {Re: 743.322, regime: laminar, delta: 0.146714, delta_t: 0.0142954, Nu_L: 92.897, h_L: 16.257, q_flux_L: -1300.56,
      tau_L: 0.0673354, tau_avg: 0.134671, drag_per_width: 0.215473, h_avg: 32.514, q_per_width: -4161.79}
  - set: {u_inf: 0.5 m/s, L: 2 m}
    steps: {Re: 11614.4, regime: laminar, delta: 0.0927901, delta_t: 0.00904121, Nu_L: 367.208, h_L: 25.7045, q_flux_L: -2056.36,
      tau_L: 0.665416, tau_avg: 1.33083, drag_per_width: 5.32333, h_avg: 51.4091, q_per_width: -16450.9}
  right: {regime: laminar, delta: 0.14671 m, delta_t: 0.014295 m, q_flux_L: -1300.6 W/m^2, tau_L: 0.084169 N/m^2,
    drag_per_width: 0.33668 N/m, q_per_width: -5202.2 W/m}
  alternatives:
    blasius-4-91: {delta: 0.14407 m}
    churchill-ozoe: {q_per_width: -5305.6 W/m}
  mistakes:
    half-dropped-from-dynamic-pressure: {drag_per_width: 0.67335 N/m}
    one-face-only: {q_per_width: -2601.1 W/m}
    prandtl-factor-inverted: {delta_t: 1.5057 m}
oil-quenched-cylinder:
  runs:
  - set: {}
    steps: {Re: 1312.34, Re_film: 3571.43, Nu: 272.204, h: 1502.57, q_per_length: 8260.8}
  - set: {V: 1.8 m/s, D: 22 mm}
    steps: {Re: 1039.37, Re_film: 2828.57, Nu: 236.663, h: 1484.52, q_per_length: 7182.19}
  - set: {V: 4 m/s, D: 50 mm}
    steps: {Re: 5249.34, Re_film: 14285.7, Nu: 625.361, h: 1726.0, q_per_length: 18978.3}
  right: {q_per_length: 8.2608 kW/m}
  alternatives:
    zukauskas-exponent-0-37: {q_per_length: 8.7906 kW/m}
    churchill-bernstein-at-film: {q_per_length: 6.7029 kW/m}
    hilpert-at-film: {q_per_length: 5.3298 kW/m}
  mistakes:
    wall-prandtl-correction-left-out: {q_per_length: 5.4938 kW/m}
    radius-for-diameter-in-perimeter: {q_per_length: 4.1304 kW/m}
oven-door-heat-loss:
  runs:
  - set: {}
    steps: {Ra: 114097000.0, Nu: 63.4808, h: 3.33909, A: 0.35, q_conv: 11.6868, q_rad: 21.4707, larger: radiation}
  - set: {T_s: 28 degC, H: 0.35 m, W: 0.5 m}
    steps: {Ra: 23481100.0, Nu: 39.8555, h: 2.99485, A: 0.175, q_conv: 3.1446, q_rad: 6.3122, larger: radiation}
  - set: {T_s: 45 degC, H: 0.7 m, W: 0.9 m}
    steps: {Ra: 720088000.0, Nu: 110.978, h: 4.16959, A: 0.63, q_conv: 60.4174, q_rad: 94.8966, larger: radiation}
  right: {q_conv: 11.687 W, q_rad: 21.471 W, larger: radiation}
  alternatives:
    churchill-chu-laminar: {q_conv: 9.9051 W}
    mcadams-laminar: {q_conv: 11.226 W}
  mistakes:
    celsius-in-fourth-power: {q_rad: 0.01616 W}
    beta-from-celsius: {q_conv: 24.331 W}
    both-faces-counted: {q_conv: 23.374 W}
pin-fin-shapes:
  runs:
  - set: {}
    steps: {side: 0.0132934, D_diamond: 0.0187997, P_circle: 0.0471239, P_square: 0.0531736, Re_circle: 7177.03,
      Re_square: 6360.48, Re_diamond: 8995.08, h_group_circle: 3107.71, h_group_square: 3848.79, h_group_diamond: 3480.05,
      h_circle: 82.7804, h_square: 102.521, h_diamond: 92.6985, hP_group_circle: 146.447, hP_group_square: 204.654,
      hP_group_diamond: 185.047, q_square_over_circle: 1.18214, q_diamond_over_circle: 1.12409, best: square}
  - set: {V: 8 m/s, D: 15 mm}
    steps: {side: 0.0132934, D_diamond: 0.0187997, P_circle: 0.0471239, P_square: 0.0531736, Re_circle: 5741.63,
      Re_square: 5088.38, Re_diamond: 7196.06, h_group_circle: 2707.38, h_group_square: 3321.72, h_group_diamond: 3050.76,
      h_circle: 72.1169, h_square: 88.4812, h_diamond: 81.2635, hP_group_circle: 127.582, hP_group_square: 176.628,
      hP_group_diamond: 162.22, q_square_over_circle: 1.17662, q_diamond_over_circle: 1.1276, best: square}
  - set: {V: 25 m/s, D: 20 mm}
    steps: {side: 0.0177245, D_diamond: 0.0250663, P_circle: 0.0628319, P_square: 0.0708982, Re_circle: 23923.4,
      Re_square: 21201.6, Re_diamond: 29983.6, h_group_circle: 4905.02, h_group_square: 6389.77, h_group_diamond: 5310.62,
      h_circle: 130.655, h_square: 170.205, h_diamond: 141.46, hP_group_circle: 308.191, hP_group_square: 453.023,
      hP_group_diamond: 376.513, q_square_over_circle: 1.21241, q_diamond_over_circle: 1.1053, best: square}
  right: {best: square}
  alternatives:
    churchill-bernstein-for-circle: {q_square_over_circle: '1.1403'}
  mistakes:
    diamond-length-taken-as-side: {best: diamond}
    square-root-left-out: {q_square_over_circle: '1.3975'}
plastic-sheet-cooling:
  runs:
  - set: {}
    steps: {W: 0.5, Re: 189873.0, regime: laminar, Nu: 259.349, h: 6.06877, A: 1.2, q: 436.951}
  - set: {V: 2 m/s, V_sheet: 10 m/min, T_s: 80 degC}
    steps: {W: 0.333333, Re: 126582.0, regime: laminar, Nu: 211.758, h: 4.95513, A: 0.8, q: 198.205}
  - set: {V: 6 m/s, V_sheet: 20 m/min, T_s: 100 degC}
    steps: {W: 0.666667, Re: 379747.0, regime: laminar, Nu: 366.775, h: 8.58253, A: 1.6, q: 961.243}
  right: {regime: laminar, q: 436.95 W}
  mistakes:
    one-side-only: {q: 218.48 W}
    zone-length-as-flow-length: {q: 676.92 W}
    sheet-speed-for-air-speed: {q: 126.14 W}
plate-average-to-local-nusselt:
  runs:
  - set: {}
    steps: {ratio: 2.0}
  - set: {n: '0.2'}
    steps: {ratio: 1.25}
  - set: {n: '0.6'}
    steps: {ratio: 2.5}
  right: {Nu_local: C*L**0.5/k, Nu_avg: 2*C*L**0.5/k, ratio: '2', definition: mean h times L over k}
  mistakes:
    nusselt-averaged-instead-of-h: {ratio: '0.66667'}
    ratio-inverted: {ratio: '0.5'}
plate-drag-counterweight:
  runs:
  - set: {}
    steps: {Re: 320102.0, regime: laminar, C_f: 0.00234722, A: 0.5, F_D: 0.0694777, mass: 0.00708233}
  - set: {V: 4 m/s, L: 0.3 m}
    steps: {Re: 76824.6, regime: laminar, C_f: 0.00479124, A: 0.3, F_D: 0.0136148, mass: 0.00138785}
  - set: {V: 12 m/s, L: 0.6 m}
    steps: {Re: 460948.0, regime: laminar, C_f: 0.00195602, A: 0.6, F_D: 0.100048, mass: 0.0101986}
  right: {regime: laminar, mass: 7.0823 g}
  mistakes:
    one-side-only: {mass: 3.5412 g}
    half-dropped-from-dynamic-pressure: {mass: 14.165 g}
plate-heat-rate-from-drag:
  runs:
  - set: {}
    steps: {Re: 395648.0, A: 0.08, tau: 0.9375, half_C_f: 0.000575577, h: 29.9965, q: 239.972}
  - set: {F: 0.06 N, u_inf: 30 m/s, T_s: 100 degC}
    steps: {Re: 296736.0, A: 0.08, tau: 0.75, half_C_f: 0.000818599, h: 31.9963, q: 204.776}
  - set: {F: 0.15 N, u_inf: 45 m/s, T_s: 140 degC}
    steps: {Re: 445104.0, A: 0.08, tau: 1.875, half_C_f: 0.000909554, h: 53.3271, q: 511.94}
  right: {q: 239.97 W}
  mistakes:
    whole-drag-on-one-face: {q: 479.94 W}
    prandtl-factor-left-out: {q: 189.19 W}
    laminar-correlation-instead-of-measured-drag: {q: 440.12 W}
plate-orientation-indifference:
  runs:
  - set: {}
    steps: {A_mixed: 871.323, Re_low: 316206.0, Re_high: 1579640.0, laminar_h_ratio: 0.707107, possible_all_laminar: false}
  - set: {Re_cr: '300000.0'}
    steps: {A_mixed: 527.355, Re_low: 199875.0, Re_high: 843266.0, laminar_h_ratio: 0.707107, possible_all_laminar: false}
  - set: {Re_cr: '1000000.0'}
    steps: {A_mixed: 1670.54, Re_low: 599296.0, Re_high: 3563750.0, laminar_h_ratio: 0.707107, possible_all_laminar: false}
  right: {claim_both_laminar: 'false', Re_low: '316210', Re_high: '1.5796e+06'}
  alternatives:
    offset-871-low: {Re_low: '316100'}
    offset-871-high: {Re_high: '1.5789e+06'}
  mistakes:
    reynolds-on-long-side: {Re_high: '3.1593e+06'}
    long-run-turbulent-from-edge: {Re_low: '24020'}
polynomial-profiles-wall-coefficients:
  right: {tau_s: A*mu, C_f: 2*A*nu/u_inf**2, h: -k*E/(D - T_inf)}
radiating-sphere-with-generation:
  right: {flux: S*r/3, surface_temperature: (R*S/(3*A) + T_b**4)**(1/4), profile: S*R**2/(6*k)*(1 - (r/R)**2) +
      (R*S/(3*A) + T_b**4)**(1/4)}
refrigerated-truck-skin:
  runs:
  - set: {}
    steps: {Re: 9506970.0, Nu: 12731.5, h: 53.5326, q: 5275.28, A: 76.5521, T_s: 298.529}
  - set: {V: 35 mile/hour, capacity: 400 Btu/min, load_fraction: '0.4'}
    steps: {Re: 6049890.0, Nu: 8868.34, h: 37.2892, q: 2813.48, A: 76.5521, T_s: 298.831}
  - set: {V: 57 mile/hour, capacity: 900 Btu/min, load_fraction: '0.8'}
    steps: {Re: 9852680.0, Nu: 13100.5, h: 55.0844, q: 12660.7, A: 76.5521, T_s: 296.814}
  right: {T_s: 77.683 degF}
  mistakes:
    full-capacity: {T_s: 75.366 degF}
    end-faces-left-out: {T_s: 77.192 degF}
    heat-flow-reversed: {T_s: 82.317 degF}
room-wall-water-scale-model:
  runs:
  - set: {}
    steps: {nu_water: 9.60922e-07, alpha_water: 1.45232e-07, Ra: 14253100000.0, L_water: 0.446839, scale: 0.178736,
      h_ratio: 0.00775701}
  - set: {L_air: 2 m, T_air: 301 K}
    steps: {nu_water: 9.60922e-07, alpha_water: 1.45232e-07, Ra: 4378570000.0, L_water: 0.301503, scale: 0.150751,
      h_ratio: 0.00654251}
  - set: {L_air: 4 m, T_air: 309 K}
    steps: {nu_water: 9.60922e-07, alpha_water: 1.45232e-07, Ra: 81733200000.0, L_water: 0.799798, scale: 0.19995,
      h_ratio: 0.00867768}
  right: {L_water: 0.44684 m, h_ratio: '0.007757'}
  mistakes:
    grashof-matched-instead: {L_water: 0.94179 m}
    ideal-gas-beta-for-water: {L_water: 0.18159 m}
    length-ratio-inverted: {h_ratio: '0.24281'}
sodium-cooled-fuel-rod:
  runs:
  - set: {}
    steps: {Re: 6521.74, Pe: 46.9565, Nu: 5.51522, h: 7381.2, q_per_length: 132176.0, q_gen: 46747600.0}
  - set: {V: 2 cm/s, D: 3 cm, T_s: 270 degC}
    steps: {Re: 1304.35, Pe: 9.3913, Nu: 2.83719, h: 7594.21, q_per_length: 46522.9, q_gen: 65816500.0}
  - set: {V: 8 cm/s, D: 7 cm, T_s: 330 degC}
    steps: {Re: 12173.9, Pe: 87.6522, Nu: 7.13696, h: 8187.12, q_per_length: 225055.0, q_gen: 58479400.0}
  right: {q_gen: 46.748 MW/m^3}
  alternatives:
    churchill-bernstein: {q_gen: 46.911 MW/m^3}
  mistakes:
    hilpert-for-liquid-metal: {q_gen: 71.913 MW/m^3}
    diameter-for-radius-in-volume: {q_gen: 11.687 MW/m^3}
solar-collector-in-wind:
  runs:
  - set: {}
    steps: {Re: 1036480.0, Nu: 1377.79, h: 17.8286, A: 2.4, q_conv: 427.886, q_rad: 742.404, q_loss: 1170.29, q_in: 1478.4,
      q_net: 308.11, efficiency: 0.183399, net_over_absorbed: 0.208407, dT_water: 4.42263}
  - set: {V: 20 km/h, G: 700 W/m^2, m_dot: 0.8 kg/min}
    steps: {Re: 690989.0, Nu: 779.039, h: 10.0808, A: 2.4, q_conv: 241.938, q_rad: 742.404, q_loss: 984.343, q_in: 1478.4,
      q_net: 494.057, efficiency: 0.294082, net_over_absorbed: 0.334184, dT_water: 8.86466}
  - set: {V: 35 km/h, G: 950 W/m^2, m_dot: 2 kg/min}
    steps: {Re: 1209230.0, Nu: 1661.47, h: 21.4994, A: 2.4, q_conv: 515.985, q_rad: 742.404, q_loss: 1258.39, q_in: 2006.4,
      q_net: 748.011, efficiency: 0.328075, net_over_absorbed: 0.372812, dT_water: 5.3685}
  right: {q_loss: 1170.3 W, efficiency: '0.1834', dT_water: 4.4226 delta_degC}
  mistakes:
    efficiency-on-absorbed-sunlight: {efficiency: '0.20841'}
    sky-at-air-temperature: {q_loss: 564.4 W}
    all-sunlight-absorbed: {dT_water: 7.3164 delta_degC}
sphere-dominant-loss-mode:
  right: {criterion: the mode that alone gives the lower surface temperature, arrangement: parallel, heat_rate: 4*pi*R**3*S/3}
sphere-two-surface-steps:
  runs:
  - set: {}
    steps: {R: 0.1, alpha: 9.03585e-05, Fo_1: 3.25291, Fo_2: 1.0843, response_1: 1.0, response_2: 0.999955, step_1: 300.0,
      step_2: -200.0, theta: 0.333363, T_centre: 373.159}
  - set: {D: 15 cm, T_1: 250 degC, T_2: 60 degC}
    steps: {R: 0.075, alpha: 9.03585e-05, Fo_1: 5.78295, Fo_2: 1.92765, response_1: 1.0, response_2: 1.0, step_1: 250.0,
      step_2: -190.0, theta: 0.24, T_centre: 333.15}
  - set: {D: 25 cm, T_1: 350 degC, T_2: 150 degC}
    steps: {R: 0.125, alpha: 9.03585e-05, Fo_1: 2.08186, Fo_2: 0.693954, response_1: 1.0, response_2: 0.997879,
      step_1: 350.0, step_2: -200.0, theta: 0.429783, T_centre: 423.574}
  right: {T_centre: 100.01 degC}
  alternatives:
    one-term-series: {T_centre: 100.01 degC}
  mistakes:
    second-step-left-out: {T_centre: 300 degC}
    second-step-measured-from-start: {T_centre: 400 degC}
    diameter-for-radius: {T_centre: 127.35 degC}
sphere-two-surface-steps-large:
  runs:
  - set: {}
    steps: {R: 0.3, alpha: 9.03585e-05, Fo_1: 0.361434, Fo_2: 0.120478, response_1: 0.943532, response_2: 0.408142,
      step_1: 300.0, step_2: -200.0, theta: 0.671438, T_centre: 474.581}
  - set: {D: 50 cm, T_1: 250 degC, T_2: 60 degC}
    steps: {R: 0.25, alpha: 9.03585e-05, Fo_1: 0.520465, Fo_2: 0.173488, response_1: 0.988247, response_2: 0.641206,
      step_1: 250.0, step_2: -190.0, theta: 0.50093, T_centre: 398.383}
  - set: {D: 65 cm, T_1: 350 degC, T_2: 150 degC}
    steps: {R: 0.325, alpha: 9.03585e-05, Fo_1: 0.307968, Fo_2: 0.102656, response_1: 0.904295, response_2: 0.308402,
      step_1: 350.0, step_2: -200.0, theta: 0.728065, T_centre: 527.973}
  right: {T_centre: 201.43 degC}
  mistakes:
    uniform-at-switch: {T_centre: 218.37 degC}
    second-step-timed-from-zero: {T_centre: 94.353 degC}
    diameter-for-radius: {T_centre: 70.472 degC}
square-channel-heat-sink:
  runs:
  - set: {}
    steps: {side_ratio: 1.6, S: 2.59701, R_cond: 0.00160441, q_total: 18698.4, q_chip: 155.82, T_chip: 354.314}
  - set: {W: 37 mm, T_2: 40 degC, R_contact: 0.1 K/W}
    steps: {side_ratio: 1.48, S: 3.19553, R_cond: 0.00130391, q_total: 15338.5, q_chip: 127.821, T_chip: 325.932}
  - set: {W: 45 mm, T_2: 55 degC, R_contact: 0.3 K/W}
    steps: {side_ratio: 1.8, S: 2.02422, R_cond: 0.00205841, q_total: 17003.4, q_chip: 141.695, T_chip: 370.659}
  right: {q_chip: 155.82 W, T_chip: 81.164 degC}
  mistakes:
    thin-wall-branch: {q_chip: 163.49 W}
    plane-walls-on-inner-area: {q_chip: 128 W}
    contact-rise-added-to-inner-wall: {T_chip: 51.164 degC}
square-rod-cooling:
  runs:
  - set: {}
    steps: {Re_face: 7575.76, Nu_face: 50.7413, h_face: 68.6022, D_edge: 0.0353553, Re_edge: 10713.7, Nu_edge: 64.0947,
      h_edge: 61.275, faster: face to the flow, h: 68.6022, flux_rad: 1122.33, flux_conv: 25382.8, rad_over_conv: 0.0442163,
      L_c: 0.00625, Bi: 0.00182453, t_cool: 612.877}
  - set: {V: 7 m/s, D: 20 mm, T_end: 45 degC}
    steps: {Re_face: 5303.03, Nu_face: 40.0983, h_face: 67.7661, D_edge: 0.0282843, Re_edge: 7499.62, Nu_edge: 51.9314,
      h_edge: 62.0585, faster: face to the flow, h: 67.7661, flux_rad: 1122.33, flux_conv: 25073.5, rad_over_conv: 0.0447618,
      L_c: 0.005, Bi: 0.00144183, t_cool: 633.294}
  - set: {V: 15 m/s, D: 35 mm, T_end: 80 degC}
    steps: {Re_face: 19886.4, Nu_face: 95.9371, h_face: 92.6478, D_edge: 0.0494975, Re_edge: 28123.6, Nu_edge: 113.268,
      h_edge: 77.3467, faster: face to the flow, h: 92.6478, flux_rad: 1122.33, flux_conv: 34279.7, rad_over_conv: 0.0327405,
      L_c: 0.00875, Bi: 0.00344965, t_cool: 506.154}
  right: {faster: face to the flow, t_cool: 612.88 s}
  alternatives:
    radiation-included: {t_cool: 601.06 s}
  mistakes:
    edge-length-taken-as-side: {faster: edge to the flow}
    half-side-as-lumped-length: {t_cool: 1225.8 s}
    surroundings-for-air-temperature: {t_cool: 549.2 s}
sunlit-exhaust-stack:
  runs:
  - set: {}
    steps: {Re: 476190.0, Nu: 674.519, h: 19.8983, A: 31.4159, q_gas: 57600.0, flux_in: 3093.46, T_s: 406.443}
  - set: {V: 8 m/s, m_dot: 0.9 kg/s, G_solar: 800 W/m^2}
    steps: {Re: 380952.0, Nu: 566.559, h: 16.7135, A: 31.4159, q_gas: 43200.0, flux_in: 2095.1, T_s: 383.939}
  - set: {V: 14 m/s, m_dot: 1.5 kg/s, G_solar: 1400 W/m^2}
    steps: {Re: 666667.0, Nu: 883.727, h: 26.07, A: 31.4159, q_gas: 72000.0, flux_in: 3551.83, T_s: 401.442}
  right: {T_s: 133.29 degC}
  alternatives:
    zukauskas: {T_s: 137.3 degC}
  mistakes:
    sunlight-left-out: {T_s: 93.573 degC}
    emission-left-out: {T_s: 182.46 degC}
    celsius-in-fourth-power: {T_s: 179.79 degC}
train-roof-in-sun:
  runs:
  - set: {}
    steps: {Re: 9673850.0, Nu: 12121.6, h: 39.2133, T_s: 308.25}
  - set: {V: 40 km/h, q_solar: 100 W/m^2}
    steps: {Re: 5527920.0, Nu: 7464.12, h: 24.1464, T_s: 307.291}
  - set: {V: 70 km/h, q_solar: 400 W/m^2}
    steps: {Re: 9673850.0, Nu: 12121.6, h: 39.2133, T_s: 313.351}
  right: {T_s: 35.1 degC}
  alternatives:
    properties-at-film-temperature: {T_s: 35.028 degC}
  mistakes:
    laminar-for-mixed: {T_s: 63.274 degC}
    speed-left-in-km-per-h: {T_s: 31.758 degC}
train-roof-parameter-study:
  runs:
  - set: {}
    steps: {T_film: 305.665, k: 0.0268039, nu: 1.62873e-05, Pr: 0.70636, Re: 9550750.0, regime: mixed, Nu: 11869.0,
      h: 39.7668, T_s: 308.179}
  - set: {L: 6 m, T_inf: 15 degC}
    steps: {T_film: 290.479, k: 0.0256736, nu: 1.48722e-05, Pr: 0.708316, Re: 7844620.0, regime: mixed, Nu: 10036.3,
      h: 42.9447, T_s: 292.807}
  - set: {L: 12 m, T_inf: 35 degC}
    steps: {T_film: 310.859, k: 0.0271863, nu: 1.67826e-05, Pr: 0.705743, Re: 13903300.0, regime: mixed, Nu: 16294.9,
      h: 36.9166, T_s: 313.568}
  right: {regime: mixed, 'T_s_vs_speed[1]': 63.36 degC, 'T_s_vs_speed[2]': 51.032 degC, 'T_s_vs_speed[3]': 45.68
      degC, 'T_s_vs_speed[4]': 42.636 degC, 'T_s_vs_speed[5]': 40.653 degC, 'T_s_vs_speed[6]': 39.251 degC, 'T_s_vs_speed[7]': 38.203
      degC, 'T_s_vs_speed[8]': 37.387 degC, 'T_s_vs_speed[9]': 36.732 degC, 'T_s_vs_speed[10]': 36.194 degC, 'T_s_vs_speed[11]': 35.743
      degC, 'T_s_vs_speed[12]': 35.36 degC, 'T_s_vs_speed[13]': 35.029 degC, 'T_s_vs_speed[14]': 34.741 degC, 'T_s_vs_speed[15]': 34.487
      degC, 'T_s_vs_speed[16]': 34.262 degC, 'T_s_vs_speed[17]': 34.061 degC, 'T_s_vs_speed[18]': 33.879 degC, 'T_s_vs_speed[19]': 33.715
      degC, 'T_s_vs_speed[20]': 33.566 degC, 'T_s_vs_speed[21]': 33.429 degC, 'T_s_vs_speed[22]': 33.304 degC, 'T_s_vs_speed[23]': 33.188
      degC, 'T_s_vs_flux[1]': 32.507 degC, 'T_s_vs_flux[2]': 33.137 degC, 'T_s_vs_flux[3]': 33.767 degC, 'T_s_vs_flux[4]': 34.398
      degC, 'T_s_vs_flux[5]': 35.029 degC, 'T_s_vs_flux[6]': 35.662 degC, 'T_s_vs_flux[7]': 36.296 degC, 'T_s_vs_flux[8]': 36.93
      degC, 'T_s_vs_flux[9]': 37.566 degC, 'T_s_vs_flux[10]': 38.202 degC, 'T_s_vs_flux[11]': 38.839 degC, 'T_s_vs_flux[12]': 39.477
      degC, 'T_s_vs_flux[13]': 40.117 degC, 'T_s_vs_flux[14]': 40.757 degC, 'T_s_vs_flux[15]': 41.398 degC, 'T_s_vs_flux[16]': 42.039
      degC, 'T_s_vs_flux[17]': 42.682 degC}
  printed: {'T_s_vs_speed[1]': 64.01 degC, 'T_s_vs_speed[2]': 51.44 degC, 'T_s_vs_speed[3]': 45.99 degC, 'T_s_vs_speed[4]': 42.89
      degC, 'T_s_vs_speed[5]': 40.86 degC, 'T_s_vs_speed[6]': 39.43 degC, 'T_s_vs_speed[7]': 38.36 degC, 'T_s_vs_speed[8]': 37.53
      degC, 'T_s_vs_speed[9]': 36.86 degC, 'T_s_vs_speed[10]': 36.32 degC, 'T_s_vs_speed[11]': 35.86 degC, 'T_s_vs_speed[12]': 35.47
      degC, 'T_s_vs_speed[13]': 35.13 degC, 'T_s_vs_speed[14]': 34.83 degC, 'T_s_vs_speed[15]': 34.58 degC, 'T_s_vs_speed[16]': 34.35
      degC, 'T_s_vs_speed[17]': 34.14 degC, 'T_s_vs_speed[18]': 33.96 degC, 'T_s_vs_speed[19]': 33.79 degC, 'T_s_vs_speed[20]': 33.64
      degC, 'T_s_vs_speed[21]': 33.5 degC, 'T_s_vs_speed[22]': 33.37 degC, 'T_s_vs_speed[23]': 33.25 degC, 'T_s_vs_flux[1]': 32.56
      degC, 'T_s_vs_flux[2]': 33.2 degC, 'T_s_vs_flux[3]': 33.84 degC, 'T_s_vs_flux[4]': 34.48 degC, 'T_s_vs_flux[5]': 35.13
      degC, 'T_s_vs_flux[6]': 35.77 degC, 'T_s_vs_flux[7]': 36.42 degC, 'T_s_vs_flux[8]': 37.07 degC, 'T_s_vs_flux[9]': 37.71
      degC, 'T_s_vs_flux[10]': 38.36 degC, 'T_s_vs_flux[11]': 39.01 degC, 'T_s_vs_flux[12]': 39.66 degC, 'T_s_vs_flux[13]': 40.31
      degC, 'T_s_vs_flux[14]': 40.97 degC, 'T_s_vs_flux[15]': 41.62 degC, 'T_s_vs_flux[16]': 42.27 degC, 'T_s_vs_flux[17]': 42.93
      degC}
  alternatives:
    properties-at-air-temperature: {T_s: 35.001 degC}
  mistakes:
    laminar-for-mixed: {T_s: 62.663 degC}
    speed-left-in-km-per-h: {T_s: 31.732 degC}
transformer-heat-sink-fan:
  runs:
  - set: {}
    steps: {A_fins: 0.007, A_bare: 0.0048, A: 0.0118, h: 48.4262, Nu: 180.627, Re: 91710.3, regime: laminar, V: 15.8292}
  - set: {power: 12 W, T_s: 55 degC}
    steps: {A_fins: 0.007, A_bare: 0.0048, A: 0.0118, h: 33.8983, Nu: 126.439, Re: 44938.0, regime: laminar, V: 7.7563}
  - set: {power: 24 W, T_s: 70 degC}
    steps: {A_fins: 0.007, A_bare: 0.0048, A: 0.0118, h: 45.1977, Nu: 168.585, Re: 79889.8, regime: laminar, V: 13.789}
  right: {V: 15.829 m/s}
  mistakes:
    one-side-of-each-fin: {V: 31.994 m/s}
    bare-base-left-out: {V: 44.981 m/s}
    local-for-mean: {V: 63.317 m/s}
transformer-heat-sink-with-radiation:
  runs:
  - set: {}
    steps: {A_fins: 0.007, A_bare: 0.0048, A: 0.0118, A_rad: 0.0062, q_rad: 1.39732, q_conv: 18.6027, h: 45.0428,
      Nu: 168.008, Re: 79343.1, regime: laminar, V: 13.6946}
  - set: {power: 12 W, T_s: 55 degC, emissivity: '0.6'}
    steps: {A_fins: 0.007, A_bare: 0.0048, A: 0.0118, A_rad: 0.0062, q_rad: 0.77904, q_conv: 11.221, h: 31.6976,
      Nu: 118.231, Re: 39292.7, regime: laminar, V: 6.78192}
  - set: {power: 24 W, T_s: 70 degC, emissivity: '0.95'}
    steps: {A_fins: 0.007, A_bare: 0.0048, A: 0.0118, A_rad: 0.0062, q_rad: 1.99158, q_conv: 22.0084, h: 41.4471,
      Nu: 154.596, Re: 67181.0, regime: laminar, V: 11.5954}
  right: {V: 13.695 m/s}
  mistakes:
    radiation-left-out: {V: 15.829 m/s}
    radiation-from-whole-finned-area: {V: 11.899 m/s}
    celsius-in-fourth-power: {V: 15.823 m/s}
transistor-plate:
  runs:
  - set: {}
    steps: {Re: 55617.4, regime: laminar, Nu: 140.533, h: 15.3743, A: 0.0625, q: 28.8269, n_unrounded: 4.80448,
      n: 4.0}
  - set: {V: 2 m/s, power_each: 3 W, T_s: 60 degC}
    steps: {Re: 27808.7, regime: laminar, Nu: 99.3721, h: 10.8713, A: 0.0625, q: 16.9864, n_unrounded: 5.66214,
      n: 5.0}
  - set: {V: 10 m/s, power_each: 8 W, T_s: 75 degC}
    steps: {Re: 139043.0, regime: laminar, Nu: 222.203, h: 24.309, A: 0.0625, q: 60.7724, n_unrounded: 7.59655,
      n: 7.0}
  right: {regime: laminar, n: '4'}
  mistakes:
    rounded-up: {n: '5'}
    both-faces-cooled: {n: '9'}
    local-for-mean: {n: '2'}
transistor-plate-at-altitude:
  runs:
  - set: {}
    steps: {nu: 2.18444e-05, Re: 45778.3, regime: laminar, Nu: 127.498, h: 13.9483, A: 0.0625, q: 26.1531, n_unrounded: 4.35884,
      n: 4.0}
  - set: {V: 2 m/s, power_each: 3 W, P: 65 kPa}
    steps: {nu: 2.80281e-05, Re: 17839.3, regime: laminar, Nu: 79.5908, h: 8.70723, A: 0.0625, q: 16.3261, n_unrounded: 5.44202,
      n: 5.0}
  - set: {V: 10 m/s, power_each: 8 W, P: 95 kPa}
    steps: {nu: 1.91771e-05, Re: 130364.0, regime: laminar, Nu: 215.156, h: 23.538, A: 0.0625, q: 44.1338, n_unrounded: 5.51673,
      n: 5.0}
  right: {regime: laminar, n: '4'}
  mistakes:
    pressure-correction-skipped: {q: 28.827 W}
    pressure-correction-inverted: {n: '5'}
    both-faces-cooled: {n: '8'}
transition-point-air:
  runs:
  - set: {}
    steps: {x_cr: 0.97625, delta: 0.00690313}
  - set: {V: 3 m/s}
    steps: {x_cr: 2.60333, delta: 0.0184083}
  - set: {V: 25 m/s}
    steps: {x_cr: 0.3124, delta: 0.002209}
  right: {x_cr: 0.97625 m, delta: 0.69031 cm}
  alternatives:
    blasius-constant-4-91: {delta: 0.67789 cm}
  mistakes:
    turbulent-thickness-formula: {delta: 2.7029 cm}
    kinematic-viscosity-taken-as-dynamic: {x_cr: 0.82454 m}
transition-point-water:
  runs:
  - set: {}
    steps: {nu: 8.93681e-07, x_cr: 0.0558551, delta: 0.000394955}
  - set: {V: 1 m/s}
    steps: {nu: 8.93681e-07, x_cr: 0.446841, delta: 0.00315964}
  - set: {V: 10 m/s}
    steps: {nu: 8.93681e-07, x_cr: 0.0446841, delta: 0.000315964}
  right: {x_cr: 5.5855 cm, delta: 0.39495 mm}
  alternatives:
    blasius-constant-4-91: {delta: 0.38785 mm}
  mistakes:
    dynamic-viscosity-taken-as-kinematic: {x_cr: 5568.8 cm}
    turbulent-thickness-formula: {delta: 1.5464 mm}
tube-cross-flow-versus-internal-flow:
  runs:
  - set: {}
    steps: {T_film: 335.65, Re: 95480.6, Nu_cross: 222.786, h_cross: 116.294, q_flux_cross: 8722.07, Nu_internal: 193.269,
      h_internal: 100.887, q_flux_internal: 7566.5, ratio: 1.15272, comparable: true}
  - set: {V: 25 m/s, D: 40 mm, T_s: 70 degC}
    steps: {T_film: 320.65, Re: 63653.7, Nu_cross: 174.676, h_cross: 113.976, q_flux_cross: 5128.92, Nu_internal: 139.73,
      h_internal: 91.1739, q_flux_internal: 4102.83, ratio: 1.25009, comparable: true}
  - set: {V: 40 m/s, D: 70 mm, T_s: 120 degC}
    steps: {T_film: 345.65, Re: 178230.0, Nu_cross: 323.987, h_cross: 120.801, q_flux_cross: 11476.1, Nu_internal: 318.432,
      h_internal: 118.73, q_flux_internal: 11279.3, ratio: 1.01745, comparable: true}
  right: {q_flux_cross: 8722.1 W/m^2, q_flux_internal: 7566.5 W/m^2, comparable: 'true'}
  alternatives:
    churchill-bernstein-at-film: {q_flux_cross: 7914.1 W/m^2}
    hilpert-at-film: {q_flux_cross: 9056.3 W/m^2}
    gnielinski: {q_flux_internal: 6805.6 W/m^2}
    colburn: {q_flux_internal: 7741.3 W/m^2}
  mistakes:
    laminar-tube-value: {q_flux_internal: 143.29 W/m^2}
    wrong-table-row: {q_flux_cross: 5435.3 W/m^2}
turbine-vane-cooling-passage:
  runs:
  - set: {}
    steps: {Re: 583.466, Gz: 16.4771, Nu: 4.66359, h: 87.52, NTU: 1.13097, T_out: 851.184, T_mean: 775.667}
  - set: {m_dot: 0.15 kg/hour, L: 50 mm}
    steps: {Re: 486.222, Gz: 20.5964, Nu: 5.0237, h: 94.2781, NTU: 0.974644, T_out: 839.006, T_mean: 769.578}
  - set: {m_dot: 0.3 kg/hour, L: 90 mm}
    steps: {Re: 972.443, Gz: 22.8848, Nu: 5.20327, h: 97.648, NTU: 0.908533, T_out: 833.255, T_mean: 766.703}
  right: {T_out: 578.03 degC}
  alternatives:
    baehr-stephan-combined-entry: {T_out: 584.64 degC}
  mistakes:
    entry-region-ignored: {T_out: 558.2 degC}
    turbulent-correlation: {T_out: 549.01 degC}
    inlet-difference-held-throughout: {T_out: 679.21 degC}
two-buried-pipes:
  runs:
  - set: {}
    steps: {S_per_length: 3.76257, q_per_length: 351.8}
  - set: {w: 4.5 cm, T_cold: 5 degC, k: 0.8 W/m/K}
    steps: {S_per_length: 4.79206, q_per_length: 364.197}
  - set: {w: 15 cm, T_cold: 25 degC, k: 1.5 W/m/K}
    steps: {S_per_length: 1.48149, q_per_length: 166.668}
  right: {q_per_length: 351.8 W/m}
  mistakes:
    radii-for-diameters: {q_per_length: 173.64 W/m}
    ln-for-acosh: {q_per_length: 580.74 W/m}
uniform-flux-tube-developing-versus-developed:
  right: {outlet_mean: equal, wall_near_inlet: hotter in A}
vacuum-window-pillar:
  runs:
  - set: {}
    steps: {S: 0.0003, A: 1.76715e-08, R_constriction: 2380.95, R_contact: 84.8826, R_pillar: 754.512, R_total: 5686.18,
      q: 0.00527595}
  - set: {D: 0.1 mm, L: 0.1 mm, T_2: -25 degC}
    steps: {S: 0.0002, A: 7.85398e-09, R_constriction: 3571.43, R_contact: 190.986, R_pillar: 848.826, R_total: 8373.66,
      q: 0.005374}
  - set: {D: 0.3 mm, L: 0.4 mm, T_2: 5 degC}
    steps: {S: 0.0006, A: 7.06858e-08, R_constriction: 1190.48, R_contact: 21.2207, R_pillar: 377.256, R_total: 2800.65,
      q: 0.0053559}
  right: {q: 5.2759 mW}
  mistakes:
    constriction-left-out: {q: 32.458 mW}
    one-pane-only: {q: 9.3158 mW}
    contact-left-out: {q: 5.4383 mW}
water-cooled-heat-sink:
  runs:
  - set: {}
    steps: {Re: 388098.0, laminar: true, Nu: 716.649, h: 4443.23, L_c: 0.055, A_f: 0.011, A_t: 0.07, m: 70.2632,
      eta_f: 0.25854, eta_o: 0.300909, R_array: 0.0106849, R_base: 0.00555556, T_b: 319.383}
  - set: {V: 1.5 m/s, P: 1200 W}
    steps: {Re: 194049.0, laminar: true, Nu: 506.748, h: 3141.84, L_c: 0.055, A_f: 0.011, A_t: 0.07, m: 59.0841,
      eta_f: 0.306803, eta_o: 0.346415, R_array: 0.0131257, R_base: 0.00555556, T_b: 312.568}
  - set: {V: 3.5 m/s, P: 2200 W}
    steps: {Re: 452781.0, laminar: true, Nu: 774.07, h: 4799.23, L_c: 0.055, A_f: 0.011, A_t: 0.07, m: 73.0238,
      eta_f: 0.248823, eta_o: 0.291747, R_array: 0.0102029, R_base: 0.00555556, T_b: 324.819}
  right: {T_b: 46.233 degC}
  alternatives:
    full-fin-perimeter: {T_b: 45.497 degC}
    adiabatic-tip: {T_b: 46.247 degC}
  mistakes:
    base-resistance-left-out: {T_b: 36.233 degC}
    fins-taken-as-isothermal: {T_b: 32.787 degC}
    water-conductivity-in-fin-parameter: {T_b: 107.98 degC}
water-plate-mixed-boundary-layer:
  runs:
  - set: {}
    steps: {Re: 2331000.0, regime: mixed, x_c: 0.2145, Re_x: 932401.0, Nu_x: 3178.31, h_x: 4870.77, h_before_transition: 1207.48,
      h_after_transition: 5517.26, Nu_avg: 6700.91, h_avg: 4107.66}
  - set: {u_inf: 1 m/s, L: 1 m}
    steps: {Re: 1165500.0, regime: mixed, x_c: 0.429, Re_x: 466200.0, Nu_x: 407.988, h_x: 625.241, h_before_transition: 603.739,
      h_after_transition: 2758.63, Nu_avg: 3181.15, h_avg: 1950.05}
  - set: {u_inf: 4 m/s, L: 2 m}
    steps: {Re: 9324010.0, regime: mixed, x_c: 0.10725, Re_x: 1864800.0, Nu_x: 5533.77, h_x: 8480.49, h_before_transition: 2414.96,
      h_after_transition: 11034.5, Nu_avg: 23499.0, h_avg: 7202.46}
  right: {regime: mixed, 'h_along_plate[1]': 1768.4 W/m^2/K, 'h_along_plate[2]': 4870.8 W/m^2/K, 'h_along_plate[3]': 4491.4
      W/m^2/K, 'h_along_plate[4]': 4240.2 W/m^2/K, 'h_along_plate[5]': 4055.2 W/m^2/K, h_avg: 4107.7 W/m^2/K}
  mistakes:
    laminar-throughout: {h_avg: 1118.5 W/m^2/K}
    turbulent-from-leading-edge: {h_avg: 5069 W/m^2/K}
    prandtl-factor-left-out: {h_avg: 2282.5 W/m^2/K}
windy-power-line:
  runs:
  - set: {}
    steps: {Re: 4662.0, Nu: 35.9603, h: 146.239, q_per_length: 5.0, T_s: 284.964}
  - set: {V: 35 km/h, I: 40 A}
    steps: {Re: 4079.25, Nu: 33.5043, h: 136.251, q_per_length: 3.2, T_s: 284.396}
  - set: {V: 70 km/h, I: 90 A}
    steps: {Re: 8158.51, Nu: 48.6005, h: 197.642, q_per_length: 16.2, T_s: 287.498}
  right: {T_s: 11.814 degC}
  alternatives:
    hilpert: {T_s: 12.025 degC}
  mistakes:
    speed-left-in-km-per-h: {T_s: 10.898 degC}
    radius-for-diameter-in-area: {T_s: 13.628 degC}
yawed-steam-tube:
  runs:
  - set: {}
    steps: {Re: 6369.43, Nu_normal: 45.3841, h_normal: 56.957, q_normal: 286.297, Re_N: 4503.86, Nu: 36.482, h: 45.7849,
      A: 0.0888577, q: 325.467, trend: rises}
  - set: {V: 5 m/s, theta: 30 degree}
    steps: {Re: 6369.43, Nu_normal: 45.3841, h_normal: 56.957, q_normal: 286.297, Re_N: 3184.71, Nu: 29.3261, h: 36.8043,
      A: 0.125664, q: 369.997, trend: rises}
  - set: {V: 10 m/s, theta: 75 degree}
    steps: {Re: 12738.9, Nu_normal: 70.2348, h_normal: 88.1447, q_normal: 443.063, Re_N: 12304.8, Nu: 68.7174, h: 86.2404,
      A: 0.0650483, q: 448.783, trend: rises}
  right: {q_normal: 286.3 W, q_of_angle: q_normal/sin(theta)**0.37, effect_of_slanting: rises}
  alternatives:
    churchill-bernstein: {q_normal: 264.55 W}
    hilpert: {q_normal: 243.68 W}
  mistakes:
    full-speed-on-slanted-tube: {q: 404.89 W}
    extra-length-left-out: {q: 230.14 W}
