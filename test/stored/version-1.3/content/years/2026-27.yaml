# yaml-language-server: $schema=../calibration.schema.json
# Inputs of the model. Capacities and prices are on an installed-capacity (ICAP) basis.
# Any quantity may be written alone, or as a block with value, source and note.
format: 1
name: PJM's 2026/27 auction

equipment_supply:
  # K
  value: 8311 MW
  source: Assumed by Liu and Mays
  note: PJM's 2027/28 auction shortfall of 6,623 MW UCAP over the 2025/26 pool factor of 0.7969
data_center_value:
  # v0
  value: 29260 $/MW-month
  source: Assumed by Liu and Mays

markets:
  # policy applies to the first market
  A:
    name: PJM
    requirement:
      # R
      value: 189761 MW
      source: PJM 2026/27 planning parameters, B8 × (1 + B4)
    net_cone:
      # C
      value: 165.4692 $/MW-day
      source: PJM 2026/27 planning parameters, B20 × B6
    existing_capacity:
      # a share of the requirement, or MW
      value: 99.8449%
      source: "PJM 2026/27 auction results, B26 of “Summary”, with the planning parameters: (cleared + (B26 − B38)) ÷ B18"
    pipeline:
      # forecast data-center load
      value: 5000 MW
      source: Growth in PJM's forecast from 2026/27 to 2027/28, as cited by Liu and Mays
    reliability_slope:
      # beta
      value: 35
      source: Fitted by Liu and Mays to PJM's loss-of-load curve
    loss_of_load_hours:
      # a year, at the requirement
      value: 0.323
      source: PJM, for 2025/26, as cited by Liu and Mays
    forced_outage_rate:
      value: 4.1%
      source: NERC data on new peaking plants, as cited by Liu and Mays
    demand_curve:
      # flat before the first point and after the last
      # a share of the requirement, or MW
      # a multiple of net_cone, or a price
      - at:
          value: 100.2734%
          source: PJM 2026/27 planning parameters, B26 ÷ B18
        price:
          value: 256.7526 $/MW-day
          source: PJM 2026/27 planning parameters, B22 × B6
      - at:
          value: 101.3692%
          source: PJM 2026/27 planning parameters, B27 ÷ B18
        price:
          value: 138.2472 $/MW-day
          source: PJM 2026/27 planning parameters, B23 × B6
      - at:
          value: 104.5%
          source: PJM 2026/27 planning parameters, B28 ÷ B18
        price:
          value: 138.2472 $/MW-day
          source: PJM 2026/27 planning parameters, B24 × B6
    pool_factor:
      value: 0.7699
      source: PJM 2026/27 planning parameters, B5
    reference_resource_factor:
      value: 0.78
      source: PJM 2026/27 planning parameters, B6
    auction_price:
      value: 329.17 $/MW-day UCAP
      source: PJM 2026/27 auction results, B5 of “Summary”
    auction_cleared:
      value: 134205.3 MW UCAP
      source: PJM 2026/27 auction results, B26 of “Summary”
  B:
    name: NYISO
    requirement:
      value: 39372 MW
      source: New York's peak load and reserve margin, as cited by Liu and Mays
    net_cone:
      value: 5.72 $/kW-month
      source: NYISO's summer 2025/26 reference price, as cited by Liu and Mays
    existing_capacity:
      value: 36500 MW
      source: Assumed by Liu and Mays
      note: Set below NYISO's 2025 Gold Book figure, so that the neighbor is short
    pipeline:
      value: 1400 MW
      source: NYISO's large-load forecast for 2027, as cited by Liu and Mays
    reliability_slope:
      value: 17.7
      source: Derived by Liu and Mays from NYISO's marginal reliability impact
    loss_of_load_hours:
      value: 0.374
      source: New York's installed capacity requirement, as cited by Liu and Mays
    forced_outage_rate:
      value: 4.1%
      source: NERC data on new peaking plants, as cited by Liu and Mays
    demand_curve:
      - at: { value: 66.5%, source: NYISO's summer 2025/26 curve }
        price: { value: 21.69 $/kW-month, source: NYISO's summer 2025/26 curve }
      - at: { value: 112%, source: NYISO's summer 2025/26 curve }
        price: { value: 0, source: NYISO's summer 2025/26 curve }

penalty:
  recovery_hours:
    # hours of non-performance that forfeit a year's Net CONE
    value: 30
    source: PJM Manual 18, section 8.4A
  expected_hours:
    # assessment hours a year
    value: 0.54
    source: PJM's 2026/27 adequacy analysis, as cited by Liu and Mays

flexibility_cost:
  low:
    curtailment_hours: { value: 7, source: Camus et al. as cited by Liu and Mays } # a year
    compute_value: { value: 2100 $/MWh, source: As cited by Liu and Mays }
  high:
    curtailment_hours: { value: 35, source: Camus et al. as cited by Liu and Mays }
    compute_value: { value: 6000 $/MWh, source: As cited by Liu and Mays }

# The first market’s auction by area and zone, in UCAP. The model does not use it; "reclear" does.
auction:
  delivery_year: 2026/27
  forecast_pool_requirement: 0.917
  cap: 329.17 $/MW-day
  floor: 177.24 $/MW-day
  source: PJM 2026/27 planning parameters and auction results
  note: Cells are listed in the order of the figures. The forecast pool requirement is in B7. An area’s results are on “Summary”. A zone’s load is on “BRA Load Pricing Results”, and its obligation and price on “Summary”.
  monitor:
    load_removed: 11993 MW
    added: $7.271 billion
    source: Comments of PJM’s market monitor, FERC Docket RM26-4 (Nov. 25, 2025)
    note: The cost is from those comments. The MW are second-hand.
    second_hand: true
  areas:
    RTO:
      requirement: 134519.5 MW
      gross_cone: 505.73 $/MW-day
      net_cone: 212.14 $/MW-day
      responsive_demand: 115 MW
      cleared: 134205.3 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 134887.3 MW, price: 329.17 $/MW-day }
        - { at: 136361.4 MW, price: 177.24 $/MW-day }
        - { at: 140572.9 MW, price: 177.24 $/MW-day }
      source: Planning B18, B19, B20, B30; results B26, B5; curve B22 to B28
    MAAC:
      in: RTO
      requirement: 52587.1 MW
      import_limit: 2715 MW
      gross_cone: 488.71 $/MW-day
      net_cone: 267.33 $/MW-day
      responsive_demand: 115 MW
      cleared: 51551.8 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 52789 MW, price: 329.17 $/MW-day }
        - { at: 53375.9 MW, price: 200.5 $/MW-day }
        - { at: 53558.9 MW, price: 177.24 $/MW-day }
        - { at: 54953.5 MW, price: 177.24 $/MW-day }
      source: Planning C18, C14, C19, C20, C30; results B27, B6; curve C22 to C29
    EMAAC:
      in: MAAC
      requirement: 30428.6 MW
      import_limit: 8083 MW
      gross_cone: 477.7 $/MW-day
      net_cone: 323 $/MW-day
      cleared: 23939.8 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 30680.3 MW, price: 329.17 $/MW-day }
        - { at: 30885 MW, price: 242.25 $/MW-day }
        - { at: 31130 MW, price: 177.24 $/MW-day }
        - { at: 31797.9 MW, price: 177.24 $/MW-day }
      source: Planning D18, D14, D19, D20; results B28, B7; curve D22 to D29
    PS:
      in: EMAAC
      requirement: 10797.6 MW
      import_limit: 8889 MW
      gross_cone: 477.7 $/MW-day
      net_cone: 369.29 $/MW-day
      cleared: 4086.7 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 10921.4 MW, price: 329.17 $/MW-day }
        - { at: 10959.6 MW, price: 276.97 $/MW-day }
        - { at: 11076.2 MW, price: 177.24 $/MW-day }
        - { at: 11283.5 MW, price: 177.24 $/MW-day }
      source: Planning F18, F14, F19, F20; results B30, B9; curve F22 to F29
    PSNORTH:
      in: PS
      part_of: PS
      requirement: 5390.4 MW
      import_limit: 4425 MW
      gross_cone: 477.7 $/MW-day
      net_cone: 369.29 $/MW-day
      cleared: 2361.5 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 5452.2 MW, price: 329.17 $/MW-day }
        - { at: 5471.3 MW, price: 276.97 $/MW-day }
        - { at: 5529.5 MW, price: 177.24 $/MW-day }
        - { at: 5633 MW, price: 177.24 $/MW-day }
      source: Planning G18, G14, G19, G20; results B31, B10; curve G22 to G29
    DPLSOUTH:
      in: EMAAC
      part_of: DPL
      requirement: 2634.1 MW
      import_limit: 1948 MW
      gross_cone: 477.7 $/MW-day
      net_cone: 216.17 $/MW-day
      cleared: 998 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 2638.8 MW, price: 329.17 $/MW-day }
        - { at: 2670.4 MW, price: 177.24 $/MW-day }
        - { at: 2752.6 MW, price: 177.24 $/MW-day }
      source: Planning H18, H14, H19, H20; results B32, B11; curve H22 to H28
    JCPL:
      in: EMAAC
      requirement: 6184.5 MW
      import_limit: 4263 MW
      gross_cone: 477.7 $/MW-day
      net_cone: 361.37 $/MW-day
      cleared: 2542.9 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 6252.4 MW, price: 329.17 $/MW-day }
        - { at: 6277.3 MW, price: 271.03 $/MW-day }
        - { at: 6341.5 MW, price: 177.24 $/MW-day }
        - { at: 6462.8 MW, price: 177.24 $/MW-day }
      source: Planning R18, R14, R19, R20; results B42, B21; curve R22 to R29
    SWMAAC:
      in: MAAC
      requirement: 13338.7 MW
      import_limit: 6999 MW
      gross_cone: 498.77 $/MW-day
      net_cone: 171.02 $/MW-day
      responsive_demand: 115 MW
      cleared: 6446 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 13358 MW, price: 329.17 $/MW-day }
        - { at: 13494.7 MW, price: 177.24 $/MW-day }
        - { at: 13938.9 MW, price: 177.24 $/MW-day }
      source: Planning E18, E14, E19, E20, E30; results B29, B8; curve E22 to E28
    PEPCO:
      in: SWMAAC
      requirement: 6457.9 MW
      import_limit: 5870 MW
      gross_cone: 498.77 $/MW-day
      net_cone: 261.07 $/MW-day
      cleared: 2127 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 6483.7 MW, price: 329.17 $/MW-day }
        - { at: 6554.8 MW, price: 195.8 $/MW-day }
        - { at: 6573.2 MW, price: 177.24 $/MW-day }
        - { at: 6748.5 MW, price: 177.24 $/MW-day }
      source: Planning I18, I14, I19, I20; results B33, B12; curve I22 to I29
    BGE:
      in: SWMAAC
      requirement: 6995.6 MW
      import_limit: 6000 MW
      gross_cone: 498.77 $/MW-day
      net_cone: 80.97 $/MW-day
      responsive_demand: 115 MW
      cleared: 2201.8 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 6993.3 MW, price: 329.17 $/MW-day }
        - { at: 7054 MW, price: 177.24 $/MW-day }
        - { at: 7310.4 MW, price: 177.24 $/MW-day }
      source: Planning M18, M14, M19, M20, M30; results B37, B16; curve M22 to M28
    PL:
      in: MAAC
      requirement: 9521.8 MW
      import_limit: 3205 MW
      gross_cone: 504.04 $/MW-day
      net_cone: 317.14 $/MW-day
      cleared: 8377.4 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 9596.1 MW, price: 329.17 $/MW-day }
        - { at: 9664.6 MW, price: 237.86 $/MW-day }
        - { at: 9737.4 MW, price: 177.24 $/MW-day }
        - { at: 9950.3 MW, price: 177.24 $/MW-day }
      source: Planning N18, N14, N19, N20; results B38, B17; curve N22 to N29
    ATSI:
      in: RTO
      requirement: 11923.5 MW
      import_limit: 10406 MW
      gross_cone: 518.44 $/MW-day
      net_cone: 204.03 $/MW-day
      cleared: 7433.9 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 11958.7 MW, price: 329.17 $/MW-day }
        - { at: 12082.6 MW, price: 177.24 $/MW-day }
        - { at: 12460.1 MW, price: 177.24 $/MW-day }
      source: Planning J18, J14, J19, J20; results B34, B13; curve J22 to J28
    ATSI-CLEVELAND:
      in: ATSI
      part_of: ATSI
      requirement: 5329.6 MW
      import_limit: 5199 MW
      gross_cone: 518.44 $/MW-day
      net_cone: 204.03 $/MW-day
      cleared: 1609.7 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 5345.3 MW, price: 329.17 $/MW-day }
        - { at: 5400.7 MW, price: 177.24 $/MW-day }
        - { at: 5569.4 MW, price: 177.24 $/MW-day }
      source: Planning K18, K14, K19, K20; results B35, B14; curve K22 to K28
    COMED:
      in: RTO
      requirement: 20669.5 MW
      import_limit: 6110 MW
      gross_cone: 529.68 $/MW-day
      net_cone: 352.25 $/MW-day
      cleared: 20271.9 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 20884.2 MW, price: 329.17 $/MW-day }
        - { at: 20979.5 MW, price: 264.19 $/MW-day }
        - { at: 21183.6 MW, price: 177.24 $/MW-day }
        - { at: 21599.6 MW, price: 177.24 $/MW-day }
      source: Planning L18, L14, L19, L20; results B36, B15; curve L22 to L29
    DAYTON:
      in: RTO
      requirement: 3521.3 MW
      import_limit: 4157 MW
      gross_cone: 518.44 $/MW-day
      net_cone: 162.73 $/MW-day
      cleared: 933.1 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 3528.1 MW, price: 329.17 $/MW-day }
        - { at: 3561.8 MW, price: 177.24 $/MW-day }
        - { at: 3679.8 MW, price: 177.24 $/MW-day }
      source: Planning O18, O14, O19, O20; results B39, B18; curve O22 to O28
    DEOK:
      in: RTO
      requirement: 5476.95 MW
      import_limit: 5280 MW
      gross_cone: 518.44 $/MW-day
      net_cone: 194.21 $/MW-day
      cleared: 1560.1 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 5491.7 MW, price: 329.17 $/MW-day }
        - { at: 5547.5 MW, price: 177.24 $/MW-day }
        - { at: 5723.4 MW, price: 177.24 $/MW-day }
      source: Planning P18, P14, P19, P20; results B40, B19; curve P22 to P28
    DOM:
      in: RTO
      requirement: 25660.7 MW
      import_limit: 7374 MW
      gross_cone: 518.44 $/MW-day
      net_cone: 146.43 $/MW-day
      cleared: 19975.8 MW
      price: 329.17 $/MW-day
      curve:
        - { at: 25701.2 MW, price: 329.17 $/MW-day }
        - { at: 25939.8 MW, price: 177.24 $/MW-day }
        - { at: 26815.4 MW, price: 177.24 $/MW-day }
      source: Planning Q18, Q14, Q19, Q20; results B41, B20; curve Q22 to Q28
  zones:
    AE: { utility: Atlantic City Electric, in: EMAAC, peak: 2361 MW, obligation: 2159.9801 MW, net_load_price: 329.4280 $/MW-day, source: "Results G43, B49, E49" }
    AEP: { utility: American Electric Power, in: RTO, peak: 13421.1 MW, large_load: 2024.2 MW, obligation: 12278.4028 MW, net_load_price: 329.4280 $/MW-day, source: "Results G44, H44, B50, E50" }
    APS: { utility: Allegheny Power, in: RTO, peak: 8753 MW, large_load: 170 MW, obligation: 8007.7534 MW, net_load_price: 329.4280 $/MW-day, source: "Results G45, H45, B51, E51" }
    ATSI: { utility: FirstEnergy Ohio and Penn Power, in: ATSI, peak: 12502 MW, large_load: 158.6 MW, obligation: 11437.5567 MW, net_load_price: 329.4280 $/MW-day, source: "Results G46, H46, B52, E52" }
    BGE: { utility: Baltimore Gas and Electric, in: BGE, peak: 6323 MW, large_load: 20 MW, obligation: 5784.6481 MW, net_load_price: 329.4280 $/MW-day, source: "Results G47, H47, B53, E53" }
    COMED: { utility: Commonwealth Edison, in: COMED, peak: 19241 MW, large_load: 555 MW, obligation: 17602.7858 MW, net_load_price: 329.4280 $/MW-day, source: "Results G48, H48, B54, E54" }
    DAYTON: { utility: AES Ohio, in: DAYTON, peak: 3157 MW, obligation: 2888.2072 MW, net_load_price: 329.4280 $/MW-day, source: "Results G49, B55, E55" }
    DEOK: { utility: Duke Energy Ohio and Kentucky, in: DEOK, peak: 4282.7 MW, obligation: 3918.063 MW, net_load_price: 329.4280 $/MW-day, source: "Results G50, B56, E56" }
    DLCO: { utility: Duquesne Light, in: RTO, peak: 2623 MW, obligation: 2399.6729 MW, net_load_price: 329.4280 $/MW-day, source: "Results G51, B57, E57" }
    DOM: { utility: Dominion, in: DOM, peak: 24193 MW, large_load: 3111.1 MW, obligation: 22133.1633 MW, net_load_price: 329.4280 $/MW-day, source: "Results G52, H52, B58, E58" }
    DPL: { utility: Delmarva Power, in: EMAAC, peak: 3757 MW, obligation: 3437.1221 MW, net_load_price: 329.4280 $/MW-day, source: "Results G53, B59, E59" }
    EKPC: { utility: East Kentucky Power Cooperative, in: RTO, peak: 2381.4 MW, obligation: 2178.6432 MW, net_load_price: 329.4280 $/MW-day, source: "Results G54, B60, E60" }
    JCPL: { utility: Jersey Central Power & Light, in: JCPL, peak: 5747 MW, obligation: 5257.6898 MW, net_load_price: 329.4280 $/MW-day, source: "Results G55, B61, E61" }
    METED: { utility: Met-Ed, in: MAAC, peak: 3009 MW, obligation: 2752.8082 MW, net_load_price: 329.4280 $/MW-day, source: "Results G56, B62, E62" }
    OVEC: { utility: Ohio Valley Electric, in: RTO, peak: 60 MW, obligation: 54.8915 MW, net_load_price: 329.4280 $/MW-day, source: "Results G57, B63, E63" }
    PECO: { utility: PECO, in: EMAAC, peak: 8179 MW, large_load: 18 MW, obligation: 7482.6248 MW, net_load_price: 329.4280 $/MW-day, source: "Results G58, H58, B64, E64" }
    PENLC: { utility: Penelec, in: MAAC, peak: 2796 MW, obligation: 2557.9434 MW, net_load_price: 329.4280 $/MW-day, source: "Results G59, B65, E65" }
    PEPCO: { utility: Pepco, in: PEPCO, peak: 5869 MW, obligation: 5369.3025 MW, net_load_price: 329.4280 $/MW-day, source: "Results G60, B66, E66" }
    PL: { utility: PPL Electric and UGI, in: PL, peak: 7656 MW, large_load: 484 MW, obligation: 7004.154 MW, net_load_price: 329.4280 $/MW-day, source: "Results G61, H61, B67, E67" }
    PS: { utility: PSE&G, in: PS, peak: 9993 MW, large_load: 315 MW, obligation: 9142.1775 MW, net_load_price: 329.4280 $/MW-day, source: "Results G62, H62, B68, E68" }
    RECO: { utility: Rockland Electric, in: EMAAC, peak: 391 MW, obligation: 357.7095 MW, net_load_price: 329.4280 $/MW-day, source: "Results G63, B69, E69" }
