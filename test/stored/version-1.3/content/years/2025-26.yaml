# yaml-language-server: $schema=../calibration.schema.json
# Inputs of the model. Capacities and prices are on an installed-capacity (ICAP) basis.
# Any quantity may be written alone, or as a block with value, source and note.
format: 1
name: PJM's 2025/26 auction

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
      value: 181274 MW
      source: PJM 2025/26 planning parameters, B7 × (1 + B4)
    net_cone:
      # C
      value: 180.7599 $/MW-day
      source: PJM 2025/26 planning parameters, B17 × H4 of “Net CONE”
    existing_capacity:
      # a share of the requirement, or MW
      value: 100.652%
      source: "PJM 2025/26 auction results, B25 of “Summary”, with the planning parameters: (cleared + (B23 − B33) − B18) ÷ B15"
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
          value: 98.9%
          source: PJM 2025/26 planning parameters, (B23 − B18) ÷ B15
        price:
          value: 356.7719 $/MW-day
          source: PJM 2025/26 planning parameters, B20 × H4 of “Net CONE”
      - at:
          value: 101.6%
          source: PJM 2025/26 planning parameters, (B24 − B18) ÷ B15
        price:
          value: 135.5719 $/MW-day
          source: PJM 2025/26 planning parameters, B21 × H4 of “Net CONE”
      - at:
          value: 106.8%
          source: PJM 2025/26 planning parameters, (B25 − B18) ÷ B15
        price:
          value: 0.00 $/MW-day
          source: PJM 2025/26 planning parameters, B22 × H4 of “Net CONE”
    pool_factor:
      value: 0.7969
      source: PJM 2025/26 planning parameters, B5
    reference_resource_factor:
      value: 0.79
      source: PJM 2025/26 planning parameters, H4 of “Net CONE”
    auction_price:
      value: 269.92 $/MW-day UCAP
      source: PJM 2025/26 auction results, B5 of “Summary”
    auction_cleared:
      value: 135684 MW UCAP
      source: PJM 2025/26 auction results, B25 of “Summary”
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
  delivery_year: 2025/26
  forecast_pool_requirement: 0.9387
  source: PJM 2025/26 planning parameters and auction results
  note: Cells are listed in the order of the figures. The forecast pool requirement is in B6. An area’s results are on “Summary”. A zone’s load is on “BRA Load Pricing Results”, and its obligation and price on “Summary”.
  monitor:
    load_removed: 7927 MW
    added: $9.332 billion
    source: Second-hand figures from PJM’s market monitor, Monitoring Analytics
    second_hand: true
  areas:
    RTO:
      requirement: 133563.6 MW
      gross_cone: 451.61 $/MW-day
      net_cone: 228.81 $/MW-day
      addback: 1459.8 MW
      responsive_demand: 224 MW
      cleared: 135684 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 133554.2 MW, price: 451.61 $/MW-day }
        - { at: 137160.4 MW, price: 171.61 $/MW-day }
        - { at: 144105.7 MW, price: 0 $/MW-day }
      source: Planning B15, B16, B17, B18, B26; results B25, B5; curve B20 to B25
    MAAC:
      in: RTO
      requirement: 53342.3 MW
      import_limit: 3222 MW
      gross_cone: 456.19 $/MW-day
      net_cone: 250.98 $/MW-day
      addback: 674.0805 MW
      responsive_demand: 224 MW
      cleared: 51303.2 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 53429.5805 MW, price: 456.19 $/MW-day }
        - { at: 54869.8805 MW, price: 188.24 $/MW-day }
        - { at: 57643.6805 MW, price: 0 $/MW-day }
      source: Planning C15, C11, C16, C17, C18, C26; results B26, B6; curve C20 to C25
    EMAAC:
      in: MAAC
      requirement: 30953.4 MW
      import_limit: 8717 MW
      gross_cone: 461.66 $/MW-day
      net_cone: 310.88 $/MW-day
      addback: 410.1 MW
      responsive_demand: 14 MW
      cleared: 24373.3 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 31023 MW, price: 466.32 $/MW-day }
        - { at: 31858.8 MW, price: 233.16 $/MW-day }
        - { at: 33468.3 MW, price: 0 $/MW-day }
      source: Planning D15, D11, D16, D17, D18, D26; results B27, B7; curve D20 to D25
    PS:
      in: EMAAC
      requirement: 10664 MW
      import_limit: 8501 MW
      gross_cone: 461.66 $/MW-day
      net_cone: 330.97 $/MW-day
      addback: 167.2 MW
      cleared: 4390.3 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 10713.9 MW, price: 496.46 $/MW-day }
        - { at: 11001.8 MW, price: 248.23 $/MW-day }
        - { at: 11556.4 MW, price: 0 $/MW-day }
      source: Planning F15, F11, F16, F17, F18; results B29, B9; curve F20 to F25
    PSNORTH:
      in: PS
      part_of: PS
      requirement: 5415.8 MW
      import_limit: 4282 MW
      gross_cone: 461.66 $/MW-day
      net_cone: 330.97 $/MW-day
      addback: 88.4 MW
      cleared: 2507.4 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 5444.6 MW, price: 496.46 $/MW-day }
        - { at: 5590.9 MW, price: 248.23 $/MW-day }
        - { at: 5872.5 MW, price: 0 $/MW-day }
      source: Planning G15, G11, G16, G17, G18; results B30, B10; curve G20 to G25
    DPLSOUTH:
      in: EMAAC
      part_of: DPL
      requirement: 2750.4 MW
      import_limit: 2030 MW
      gross_cone: 461.66 $/MW-day
      net_cone: 245.68 $/MW-day
      addback: 24 MW
      cleared: 956.9 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 2744.1 MW, price: 461.66 $/MW-day }
        - { at: 2818.4 MW, price: 184.26 $/MW-day }
        - { at: 2961.4 MW, price: 0 $/MW-day }
      source: Planning H15, H11, H16, H17, H18; results B31, B11; curve H20 to H25
    SWMAAC:
      in: MAAC
      requirement: 13508.8 MW
      import_limit: 8467 MW
      gross_cone: 466.35 $/MW-day
      net_cone: 134.57 $/MW-day
      addback: 151.8 MW
      responsive_demand: 210 MW
      cleared: 5060.8 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 13512 MW, price: 466.35 $/MW-day }
        - { at: 13876.7 MW, price: 100.93 $/MW-day }
        - { at: 14579.2 MW, price: 0 $/MW-day }
      source: Planning E15, E11, E16, E17, E18, E26; results B28, B8; curve E20 to E25
    PEPCO:
      in: SWMAAC
      requirement: 6557.3 MW
      import_limit: 6572 MW
      gross_cone: 466.35 $/MW-day
      net_cone: 223.8 $/MW-day
      addback: 80 MW
      responsive_demand: 75 MW
      cleared: 2263.2 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 6565.2 MW, price: 466.35 $/MW-day }
        - { at: 6742.2 MW, price: 167.85 $/MW-day }
        - { at: 7083.2 MW, price: 0 $/MW-day }
      source: Planning I15, I11, I16, I17, I18, I26; results B32, B12; curve I20 to I25
    BGE:
      in: SWMAAC
      requirement: 6940.7 MW
      import_limit: 6031 MW
      gross_cone: 466.35 $/MW-day
      net_cone: 45.34 $/MW-day
      addback: 71.8105 MW
      responsive_demand: 135 MW
      cleared: 606.9 MW
      price: 466.35 $/MW-day
      curve:
        - { at: 6936.2105 MW, price: 466.35 $/MW-day }
        - { at: 7123.6106 MW, price: 34.01 $/MW-day }
        - { at: 7484.5105 MW, price: 0 $/MW-day }
      source: Planning M15, M11, M16, M17, M18, M26; results B36, B16; curve M20 to M25
    PL:
      in: MAAC
      requirement: 8765.4 MW
      import_limit: 4681 MW
      gross_cone: 438.47 $/MW-day
      net_cone: 260.21 $/MW-day
      addback: 45.7 MW
      cleared: 8757.6 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 8714.7 MW, price: 438.47 $/MW-day }
        - { at: 8951.3 MW, price: 195.16 $/MW-day }
        - { at: 9407.1 MW, price: 0 $/MW-day }
      source: Planning N15, N11, N16, N17, N18; results B37, B17; curve N20 to N25
    ATSI:
      in: RTO
      requirement: 12186 MW
      import_limit: 10846 MW
      gross_cone: 444.26 $/MW-day
      net_cone: 236.78 $/MW-day
      addback: 68.5 MW
      cleared: 7764.9 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 12120.5 MW, price: 444.26 $/MW-day }
        - { at: 12449.5 MW, price: 177.59 $/MW-day }
        - { at: 13083.1 MW, price: 0 $/MW-day }
      source: Planning J15, J11, J16, J17, J18; results B33, B13; curve J20 to J25
    ATSI-CLEVELAND:
      in: ATSI
      part_of: ATSI
      requirement: 5064 MW
      import_limit: 4713 MW
      gross_cone: 444.26 $/MW-day
      net_cone: 236.78 $/MW-day
      addback: 6.5709 MW
      cleared: 1614 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 5014.8709 MW, price: 444.26 $/MW-day }
        - { at: 5151.5709 MW, price: 177.59 $/MW-day }
        - { at: 5414.9709 MW, price: 0 $/MW-day }
      source: Planning K15, K11, K16, K17, K18; results B34, B14; curve K20 to K25
    COMED:
      in: RTO
      requirement: 20819.6 MW
      import_limit: 5254 MW
      gross_cone: 447.33 $/MW-day
      net_cone: 300.32 $/MW-day
      addback: 337.6 MW
      cleared: 21813.9 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 20928.2 MW, price: 450.48 $/MW-day }
        - { at: 21490.3 MW, price: 225.24 $/MW-day }
        - { at: 22572.9 MW, price: 0 $/MW-day }
      source: Planning L15, L11, L16, L17, L18; results B35, B15; curve L20 to L25
    DAYTON:
      in: RTO
      requirement: 3521.8 MW
      import_limit: 3931 MW
      gross_cone: 444.26 $/MW-day
      net_cone: 191.38 $/MW-day
      addback: 18.5 MW
      cleared: 488.6 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 3501.6 MW, price: 444.26 $/MW-day }
        - { at: 3596.6 MW, price: 143.54 $/MW-day }
        - { at: 3779.8 MW, price: 0 $/MW-day }
      source: Planning O15, O11, O16, O17, O18; results B38, B18; curve O20 to O25
    DEOK:
      in: RTO
      requirement: 5561.7404 MW
      import_limit: 5387 MW
      gross_cone: 444.26 $/MW-day
      net_cone: 205.25 $/MW-day
      addback: 24.9 MW
      cleared: 1633.8 MW
      price: 269.92 $/MW-day
      curve:
        - { at: 5525.5 MW, price: 444.26 $/MW-day }
        - { at: 5675.6 MW, price: 153.94 $/MW-day }
        - { at: 5964.8 MW, price: 0 $/MW-day }
      source: Planning P15, P11, P16, P17, P18; results B39, B19; curve P20 to P25
    DOM:
      in: RTO
      requirement: 25746.2 MW
      import_limit: 5164 MW
      gross_cone: 444.26 $/MW-day
      net_cone: 152.69 $/MW-day
      addback: 154.2284 MW
      cleared: 20049.6 MW
      price: 444.26 $/MW-day
      curve:
        - { at: 25617.2284 MW, price: 444.26 $/MW-day }
        - { at: 26312.3284 MW, price: 114.52 $/MW-day }
        - { at: 27651.1284 MW, price: 0 $/MW-day }
      source: Planning Q15, Q11, Q16, Q17, Q18; results B40, B20; curve Q20 to Q25
  zones:
    AE: { utility: Atlantic City Electric, in: EMAAC, peak: 2355 MW, obligation: 2245.7323 MW, net_load_price: 270.3460 $/MW-day, source: "Results G41, B47, E47" }
    AEP: { utility: American Electric Power, in: RTO, peak: 12551.6 MW, obligation: 11969.2288 MW, net_load_price: 270.3460 $/MW-day, source: "Results G42, B48, E48" }
    APS: { utility: Allegheny Power, in: RTO, peak: 8836 MW, obligation: 8426.0258 MW, net_load_price: 270.3460 $/MW-day, source: "Results G43, B49, E49" }
    ATSI: { utility: FirstEnergy Ohio and Penn Power, in: ATSI, peak: 11978 MW, obligation: 11422.2428 MW, net_load_price: 270.3460 $/MW-day, source: "Results G44, B50, E50" }
    BGE: { utility: Baltimore Gas and Electric, in: BGE, peak: 6259 MW, obligation: 5968.5939 MW, net_load_price: 306.9809 $/MW-day, source: "Results G45, B51, E51" }
    COMED: { utility: Commonwealth Edison, in: COMED, peak: 18839 MW, obligation: 17964.905 MW, net_load_price: 270.3460 $/MW-day, source: "Results G46, B52, E52" }
    DAYTON: { utility: AES Ohio, in: DAYTON, peak: 3135 MW, obligation: 2989.5418 MW, net_load_price: 270.3460 $/MW-day, source: "Results G47, B53, E53" }
    DEOK: { utility: Duke Energy Ohio and Kentucky, in: DEOK, peak: 4244.1 MW, obligation: 4047.1815 MW, net_load_price: 270.3460 $/MW-day, source: "Results G48, B54, E54" }
    DLCO: { utility: Duquesne Light, in: RTO, peak: 2622 MW, obligation: 2500.344 MW, net_load_price: 270.3460 $/MW-day, source: "Results G49, B55, E55" }
    DOM: { utility: Dominion, in: DOM, peak: 23021 MW, obligation: 21952.8678 MW, net_load_price: 429.5707 $/MW-day, source: "Results G50, B56, E56" }
    DPL: { utility: Delmarva Power, in: EMAAC, peak: 3673 MW, obligation: 3502.5795 MW, net_load_price: 270.3460 $/MW-day, source: "Results G51, B57, E57" }
    EKPC: { utility: East Kentucky Power Cooperative, in: RTO, peak: 2341.1 MW, obligation: 2232.4773 MW, net_load_price: 270.3460 $/MW-day, source: "Results G52, B58, E58" }
    JCPL: { utility: Jersey Central Power & Light, in: EMAAC, peak: 5719 MW, obligation: 5453.6489 MW, net_load_price: 270.3460 $/MW-day, source: "Results G53, B59, E59" }
    METED: { utility: Met-Ed, in: MAAC, peak: 2958 MW, obligation: 2820.7542 MW, net_load_price: 270.3460 $/MW-day, source: "Results G54, B60, E60" }
    OVEC: { utility: Ohio Valley Electric, in: RTO, peak: 60 MW, obligation: 57.2161 MW, net_load_price: 270.3460 $/MW-day, source: "Results G55, B61, E61" }
    PECO: { utility: PECO, in: EMAAC, peak: 8119 MW, obligation: 7742.2933 MW, net_load_price: 270.3460 $/MW-day, source: "Results G56, B62, E62" }
    PENLC: { utility: Penelec, in: MAAC, peak: 2745 MW, obligation: 2617.637 MW, net_load_price: 270.3460 $/MW-day, source: "Results G57, B63, E63" }
    PEPCO: { utility: Pepco, in: PEPCO, peak: 5818 MW, obligation: 5548.0555 MW, net_load_price: 270.3460 $/MW-day, source: "Results G58, B64, E64" }
    PL: { utility: PPL Electric and UGI, in: PL, peak: 7040 MW, obligation: 6713.3569 MW, net_load_price: 270.3460 $/MW-day, source: "Results G59, B65, E65" }
    PS: { utility: PSE&G, in: PS, peak: 9584 MW, obligation: 9139.32 MW, net_load_price: 270.3460 $/MW-day, source: "Results G60, B66, E66" }
    RECO: { utility: Rockland Electric, in: EMAAC, peak: 388 MW, obligation: 369.9975 MW, net_load_price: 270.3460 $/MW-day, source: "Results G61, B67, E67" }
