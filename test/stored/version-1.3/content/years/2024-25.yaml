# yaml-language-server: $schema=../calibration.schema.json
# Inputs of the model. Capacities and prices are on an installed-capacity (ICAP) basis.
# Any quantity may be written alone, or as a block with value, source and note.
format: 1
name: PJM's 2024/25 auction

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
      value: 172784 MW
      source: PJM 2024/25 planning parameters, B7 × (1 + B4)
    net_cone:
      # C
      value: 278.4719 $/MW-day
      source: PJM 2024/25 planning parameters, B17 × (1 − B5)
    existing_capacity:
      # a share of the requirement, or MW
      value: 106.1238%
      source: "PJM 2024/25 auction results, B24 of “Summary”, with the planning parameters: (cleared + (B23 − B33) − B18) ÷ B15"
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
          value: 98.9538%
          source: PJM 2024/25 planning parameters, (B23 − B18) ÷ B15
        price:
          value: 417.7125 $/MW-day
          source: PJM 2024/25 planning parameters, B20 × (1 − B5)
      - at:
          value: 101.6565%
          source: PJM 2024/25 planning parameters, (B24 − B18) ÷ B15
        price:
          value: 208.8515 $/MW-day
          source: PJM 2024/25 planning parameters, B21 × (1 − B5)
      - at:
          value: 106.8003%
          source: PJM 2024/25 planning parameters, (B25 − B18) ÷ B15
        price:
          value: 0.00 $/MW-day
          source: PJM 2024/25 planning parameters, B22 × (1 − B5)
    pool_factor:
      value: 0.9498
      source: PJM 2024/25 planning parameters, 1 − B5
    reference_resource_factor:
      value: 0.9498
      source: PJM 2024/25 planning parameters, 1 − B5
    auction_price:
      value: 28.92 $/MW-day UCAP
      source: PJM 2024/25 auction results, B5 of “Summary”
    auction_cleared:
      value: 147477.4 MW UCAP
      source: PJM 2024/25 auction results, B24 of “Summary”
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
  delivery_year: 2024/25
  forecast_pool_requirement: 1.0894
  source: PJM 2024/25 planning parameters and auction results
  note: Cells are listed in the order of the figures. The forecast pool requirement is in B6. An area’s results are on “Summary”. A zone’s load is on “BRA Load Pricing Results”, and its obligation and price on “Summary”.
  areas:
    RTO:
      requirement: 132055.7 MW
      gross_cone: 348.94 $/MW-day
      net_cone: 293.19 $/MW-day
      addback: 7667.2 MW
      responsive_demand: 305 MW
      cleared: 147477.4 MW
      price: 28.92 $/MW-day
      curve:
        - { at: 138341.3 MW, price: 439.79 $/MW-day }
        - { at: 141910.4 MW, price: 219.89 $/MW-day }
        - { at: 148703.1 MW, price: 0 $/MW-day }
      source: Planning B15, B16, B17, B18, B26; results B24, B5; curve B20 to B25
    MAAC:
      in: RTO
      requirement: 63518 MW
      import_limit: 5965 MW
      gross_cone: 351.93 $/MW-day
      net_cone: 294.06 $/MW-day
      addback: 3392.3 MW
      responsive_demand: 305 MW
      cleared: 64199.3 MW
      price: 49.49 $/MW-day
      curve:
        - { at: 66245.8 MW, price: 441.09 $/MW-day }
        - { at: 67962.5 MW, price: 220.55 $/MW-day }
        - { at: 71229.7 MW, price: 0 $/MW-day }
      source: Planning C15, C11, C16, C17, C18, C26; results B25, B6; curve C20 to C25
    EMAAC:
      in: MAAC
      requirement: 35415 MW
      import_limit: 8594 MW
      gross_cone: 355.14 $/MW-day
      net_cone: 312.39 $/MW-day
      addback: 1906.7 MW
      responsive_demand: 35 MW
      cleared: 30681 MW
      price: 53.6 $/MW-day
      curve:
        - { at: 36951.2 MW, price: 468.59 $/MW-day }
        - { at: 37908.3 MW, price: 234.29 $/MW-day }
        - { at: 39730 MW, price: 0 $/MW-day }
      source: Planning D15, D11, D16, D17, D18, D26; results B26, B7; curve D20 to D25
    PS:
      in: EMAAC
      requirement: 11166 MW
      import_limit: 8287 MW
      gross_cone: 355.14 $/MW-day
      net_cone: 321.21 $/MW-day
      addback: 676.5 MW
      cleared: 6111.8 MW
      price: 53.6 $/MW-day
      curve:
        - { at: 11725.7 MW, price: 481.82 $/MW-day }
        - { at: 12027.5 MW, price: 240.91 $/MW-day }
        - { at: 12601.8 MW, price: 0 $/MW-day }
      source: Planning F15, F11, F16, F17, F18; results B28, B9; curve F20 to F25
    PSNORTH:
      in: PS
      part_of: PS
      requirement: 5715 MW
      import_limit: 4253 MW
      gross_cone: 355.14 $/MW-day
      net_cone: 321.21 $/MW-day
      addback: 329.5 MW
      cleared: 3470.8 MW
      price: 53.6 $/MW-day
      curve:
        - { at: 5984.7 MW, price: 481.82 $/MW-day }
        - { at: 6139.2 MW, price: 240.91 $/MW-day }
        - { at: 6433.1 MW, price: 0 $/MW-day }
      source: Planning G15, G11, G16, G17, G18; results B29, B10; curve G20 to G25
    DPLSOUTH:
      in: EMAAC
      part_of: DPL
      requirement: 3514 MW
      import_limit: 2009 MW
      gross_cone: 355.14 $/MW-day
      net_cone: 284.11 $/MW-day
      addback: 99.8 MW
      responsive_demand: 13 MW
      cleared: 1448.5 MW
      price: 426.17 $/MW-day
      curve:
        - { at: 3577 MW, price: 426.17 $/MW-day }
        - { at: 3672 MW, price: 213.08 $/MW-day }
        - { at: 3852.8 MW, price: 0 $/MW-day }
      source: Planning H15, H11, H16, H17, H18, H26; results B30, B11; curve H20 to H25
    SWMAAC:
      in: MAAC
      requirement: 14299 MW
      import_limit: 7947 MW
      gross_cone: 357.45 $/MW-day
      net_cone: 261.07 $/MW-day
      addback: 766.2 MW
      responsive_demand: 270 MW
      cleared: 8468.4 MW
      price: 49.49 $/MW-day
      curve:
        - { at: 14915.6 MW, price: 391.61 $/MW-day }
        - { at: 15302.1 MW, price: 195.8 $/MW-day }
        - { at: 16037.6 MW, price: 0 $/MW-day }
      source: Planning E15, E11, E16, E17, E18, E26; results B27, B8; curve E20 to E25
    PEPCO:
      in: SWMAAC
      requirement: 7151 MW
      import_limit: 7033 MW
      gross_cone: 357.45 $/MW-day
      net_cone: 288.07 $/MW-day
      addback: 387.6 MW
      responsive_demand: 110 MW
      cleared: 3416.9 MW
      price: 49.49 $/MW-day
      curve:
        - { at: 7463.8 MW, price: 432.11 $/MW-day }
        - { at: 7657.1 MW, price: 216.05 $/MW-day }
        - { at: 8024.9 MW, price: 0 $/MW-day }
      source: Planning I15, I11, I16, I17, I18, I26; results B31, B12; curve I20 to I25
    BGE:
      in: SWMAAC
      requirement: 7514 MW
      import_limit: 5397 MW
      gross_cone: 357.45 $/MW-day
      net_cone: 234.07 $/MW-day
      addback: 378.6 MW
      responsive_demand: 160 MW
      cleared: 2671.6 MW
      price: 73 $/MW-day
      curve:
        - { at: 7814 MW, price: 357.45 $/MW-day }
        - { at: 8017.1 MW, price: 175.55 $/MW-day }
        - { at: 8403.6 MW, price: 0 $/MW-day }
      source: Planning M15, M11, M16, M17, M18, M26; results B35, B16; curve M20 to M25
    PL:
      in: MAAC
      requirement: 10214 MW
      import_limit: 4337 MW
      gross_cone: 341.83 $/MW-day
      net_cone: 297.25 $/MW-day
      addback: 377.6 MW
      cleared: 9997.7 MW
      price: 49.49 $/MW-day
      curve:
        - { at: 10484.7 MW, price: 445.88 $/MW-day }
        - { at: 10760.8 MW, price: 222.94 $/MW-day }
        - { at: 11286.2 MW, price: 0 $/MW-day }
      source: Planning N15, N11, N16, N17, N18; results B36, B17; curve N20 to N25
    ATSI:
      in: RTO
      requirement: 14434 MW
      import_limit: 10465 MW
      gross_cone: 341.33 $/MW-day
      net_cone: 279.35 $/MW-day
      addback: 579.6 MW
      cleared: 9716.7 MW
      price: 28.92 $/MW-day
      curve:
        - { at: 14862.6 MW, price: 419.03 $/MW-day }
        - { at: 15252.7 MW, price: 209.51 $/MW-day }
        - { at: 15995.2 MW, price: 0 $/MW-day }
      source: Planning J15, J11, J16, J17, J18; results B32, B13; curve J20 to J25
    ATSI-CLEVELAND:
      in: ATSI
      part_of: ATSI
      requirement: 5374 MW
      import_limit: 4941 MW
      gross_cone: 341.33 $/MW-day
      net_cone: 279.35 $/MW-day
      addback: 54.9 MW
      cleared: 1885.2 MW
      price: 28.92 $/MW-day
      curve:
        - { at: 5372.7 MW, price: 419.03 $/MW-day }
        - { at: 5517.9 MW, price: 209.51 $/MW-day }
        - { at: 5794.4 MW, price: 0 $/MW-day }
      source: Planning K15, K11, K16, K17, K18; results B33, B14; curve K20 to K25
    COMED:
      in: RTO
      requirement: 23859 MW
      import_limit: 4640.4 MW
      gross_cone: 341.33 $/MW-day
      net_cone: 302.76 $/MW-day
      addback: 1063.3 MW
      cleared: 25152 MW
      price: 28.92 $/MW-day
      curve:
        - { at: 24672.7 MW, price: 454.14 $/MW-day }
        - { at: 25317.5 MW, price: 227.07 $/MW-day }
        - { at: 26544.8 MW, price: 0 $/MW-day }
      source: Planning L15, L11, L16, L17, L18; results B34, B15; curve L20 to L25
    DAYTON:
      in: RTO
      requirement: 3922 MW
      import_limit: 3918 MW
      gross_cone: 341.33 $/MW-day
      net_cone: 262.17 $/MW-day
      addback: 127 MW
      cleared: 985.4 MW
      price: 28.92 $/MW-day
      curve:
        - { at: 4008 MW, price: 393.26 $/MW-day }
        - { at: 4114 MW, price: 196.63 $/MW-day }
        - { at: 4315.7 MW, price: 0 $/MW-day }
      source: Planning O15, O11, O16, O17, O18; results B37, B18; curve O20 to O25
    DEOK:
      in: RTO
      requirement: 6589.144 MW
      import_limit: 4999 MW
      gross_cone: 341.33 $/MW-day
      net_cone: 268.26 $/MW-day
      addback: 183.9 MW
      cleared: 2060 MW
      price: 96.24 $/MW-day
      curve:
        - { at: 6704.1 MW, price: 402.39 $/MW-day }
        - { at: 6882.2 MW, price: 201.2 $/MW-day }
        - { at: 7221.1 MW, price: 0 $/MW-day }
      source: Planning P15, P11, P16, P17, P18; results B38, B19; curve P20 to P25
  zones:
    AE: { utility: Atlantic City Electric, in: EMAAC, peak: 2399 MW, obligation: 2918.6775 MW, net_load_price: 53.3063 $/MW-day, source: "Results G40, B45, E45" }
    AEP: { utility: American Electric Power, in: RTO, peak: 11047.9271 MW, obligation: 13441.1573 MW, net_load_price: 28.9929 $/MW-day, source: "Results G41, B46, E46" }
    APS: { utility: Allegheny Power, in: RTO, peak: 8535 MW, obligation: 10383.8735 MW, net_load_price: 28.9929 $/MW-day, source: "Results G42, B47, E47" }
    ATSI: { utility: FirstEnergy Ohio and Penn Power, in: ATSI, peak: 12014 MW, obligation: 14616.5034 MW, net_load_price: 28.9929 $/MW-day, source: "Results G43, B48, E48" }
    BGE: { utility: Baltimore Gas and Electric, in: BGE, peak: 6211 MW, obligation: 7556.4427 MW, net_load_price: 59.8306 $/MW-day, source: "Results G44, B49, E49" }
    COMED: { utility: Commonwealth Edison, in: COMED, peak: 19827 MW, obligation: 24121.9754 MW, net_load_price: 28.9929 $/MW-day, source: "Results G45, B50, E50" }
    DAYTON: { utility: AES Ohio, in: DAYTON, peak: 3149 MW, obligation: 3831.1444 MW, net_load_price: 28.9929 $/MW-day, source: "Results G46, B51, E51" }
    DEOK: { utility: Duke Energy Ohio and Kentucky, in: DEOK, peak: 4299.0757 MW, obligation: 5230.3524 MW, net_load_price: 57.5023 $/MW-day, source: "Results G47, B52, E52" }
    DLCO: { utility: Duquesne Light, in: RTO, peak: 2678 MW, obligation: 3258.1152 MW, net_load_price: 28.9929 $/MW-day, source: "Results G48, B53, E53" }
    DOM: { utility: Dominion, in: RTO, peak: 3127.9335 MW, obligation: 3805.5144 MW, net_load_price: 28.9929 $/MW-day, source: "Results G49, B54, E54" }
    DPL: { utility: Delmarva Power, in: EMAAC, peak: 3787 MW, obligation: 4607.3496 MW, net_load_price: 171.4929 $/MW-day, source: "Results G50, B55, E55" }
    EKPC: { utility: East Kentucky Power Cooperative, in: RTO, peak: 2388.7602 MW, obligation: 2906.2195 MW, net_load_price: 28.9929 $/MW-day, source: "Results G51, B56, E56" }
    JCPL: { utility: Jersey Central Power & Light, in: EMAAC, peak: 5585 MW, obligation: 6794.837 MW, net_load_price: 53.3063 $/MW-day, source: "Results G52, B57, E57" }
    METED: { utility: Met-Ed, in: MAAC, peak: 2859 MW, obligation: 3478.3239 MW, net_load_price: 49.6790 $/MW-day, source: "Results G53, B58, E58" }
    OVEC: { utility: Ohio Valley Electric, in: RTO, peak: 70 MW, obligation: 85.1636 MW, net_load_price: 28.9929 $/MW-day, source: "Results G54, B59, E59" }
    PECO: { utility: PECO, in: EMAAC, peak: 8131 MW, obligation: 9892.358 MW, net_load_price: 53.3063 $/MW-day, source: "Results G55, B60, E60" }
    PENLC: { utility: Penelec, in: MAAC, peak: 2708 MW, obligation: 3294.6139 MW, net_load_price: 49.6790 $/MW-day, source: "Results G56, B61, E61" }
    PEPCO: { utility: Pepco, in: PEPCO, peak: 5734 MW, obligation: 6976.1137 MW, net_load_price: 49.6790 $/MW-day, source: "Results G57, B62, E62" }
    PL: { utility: PPL Electric and UGI, in: PL, peak: 7030 MW, obligation: 8552.8565 MW, net_load_price: 49.6790 $/MW-day, source: "Results G58, B63, E63" }
    PS: { utility: PSE&G, in: PS, peak: 9264 MW, obligation: 11270.7913 MW, net_load_price: 53.3063 $/MW-day, source: "Results G59, B64, E64" }
    RECO: { utility: Rockland Electric, in: EMAAC, peak: 374 MW, obligation: 455.0168 MW, net_load_price: 53.3063 $/MW-day, source: "Results G60, B65, E65" }
