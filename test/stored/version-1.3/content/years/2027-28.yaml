# yaml-language-server: $schema=../calibration.schema.json
# Inputs of the model. Capacities and prices are on an installed-capacity (ICAP) basis.
# Any quantity may be written alone, or as a block with value, source and note.
format: 1
name: PJM's 2027/28 auction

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
      value: 197495 MW
      source: PJM 2027/28 planning parameters, B8 × (1 + B4)
    net_cone:
      # C
      value: 186.7404 $/MW-day
      source: PJM 2027/28 planning parameters, B20 × B6
    existing_capacity:
      # a share of the requirement, or MW
      value: 95.3816%
      source: "PJM 2027/28 auction results, B26 of “Summary”, with the planning parameters: (cleared + (B26 − B38)) ÷ B18"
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
          value: 100.411%
          source: PJM 2027/28 planning parameters, B26 ÷ B18
        price:
          value: 256.7488 $/MW-day
          source: PJM 2027/28 planning parameters, B22 × B6
      - at:
          value: 101.5%
          source: PJM 2027/28 planning parameters, B27 ÷ B18
        price:
          value: 140.0553 $/MW-day
          source: PJM 2027/28 planning parameters, B23 × B6
      - at:
          value: 101.5386%
          source: PJM 2027/28 planning parameters, B28 ÷ B18
        price:
          value: 138.2535 $/MW-day
          source: PJM 2027/28 planning parameters, B24 × B6
      - at:
          value: 104.5%
          source: PJM 2027/28 planning parameters, B29 ÷ B18
        price:
          value: 138.2535 $/MW-day
          source: PJM 2027/28 planning parameters, B25 × B6
    pool_factor:
      value: 0.7717
      source: PJM 2027/28 planning parameters, B5
    reference_resource_factor:
      value: 0.77
      source: PJM 2027/28 planning parameters, B6
    auction_price:
      value: 333.44 $/MW-day UCAP
      source: PJM 2027/28 auction results, B5 of “Summary”
    auction_cleared:
      value: 134478.1 MW UCAP
      source: PJM 2027/28 auction results, B26 of “Summary”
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
  delivery_year: 2027/28
  forecast_pool_requirement: 0.926
  cap: 333.44 $/MW-day
  floor: 179.55 $/MW-day
  source: PJM 2027/28 planning parameters and auction results
  note: Cells are listed in the order of the figures. The forecast pool requirement is in B7. An area’s results are on “Summary”. A zone’s load is on “BRA Load Pricing Results”, and its obligation and price on “Summary”.
  monitor:
    load_removed: 17071 MW
    added: $6.498 billion
    source: Second-hand figures from PJM’s market monitor, Monitoring Analytics
    second_hand: true
  areas:
    RTO:
      requirement: 141101.2 MW
      gross_cone: 529.8 $/MW-day
      net_cone: 242.52 $/MW-day
      responsive_demand: 115 MW
      cleared: 134478.1 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 141681.1 MW, price: 333.44 $/MW-day }
        - { at: 143217.7 MW, price: 181.89 $/MW-day }
        - { at: 143272.2 MW, price: 179.55 $/MW-day }
        - { at: 147450.8 MW, price: 179.55 $/MW-day }
      source: Planning B18, B19, B20, B30; results B26, B5; curve B22 to B29
    MAAC:
      in: RTO
      requirement: 54568.8 MW
      import_limit: 2598 MW
      gross_cone: 510.82 $/MW-day
      net_cone: 301.5 $/MW-day
      responsive_demand: 115 MW
      cleared: 51665.7 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 54901.8 MW, price: 333.44 $/MW-day }
        - { at: 55387.3 MW, price: 226.13 $/MW-day }
        - { at: 55724.5 MW, price: 179.55 $/MW-day }
        - { at: 57024.4 MW, price: 179.55 $/MW-day }
      source: Planning C18, C14, C19, C20, C30; results B27, B6; curve C22 to C29
    EMAAC:
      in: MAAC
      requirement: 30950.7 MW
      import_limit: 8025 MW
      gross_cone: 504.63 $/MW-day
      net_cone: 358.84 $/MW-day
      cleared: 23863.2 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 31276.3 MW, price: 333.44 $/MW-day }
        - { at: 31415 MW, price: 269.13 $/MW-day }
        - { at: 31724.1 MW, price: 179.55 $/MW-day }
        - { at: 32343.5 MW, price: 179.55 $/MW-day }
      source: Planning D18, D14, D19, D20; results B28, B7; curve D22 to D29
    PS:
      in: EMAAC
      requirement: 11041.5 MW
      import_limit: 9307 MW
      gross_cone: 504.63 $/MW-day
      net_cone: 405.43 $/MW-day
      cleared: 4157 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 11187.1 MW, price: 333.44 $/MW-day }
        - { at: 11207.1 MW, price: 304.07 $/MW-day }
        - { at: 11342.8 MW, price: 179.55 $/MW-day }
        - { at: 11538.4 MW, price: 179.55 $/MW-day }
      source: Planning F18, F14, F19, F20; results B30, B9; curve F22 to F29
    PSNORTH:
      in: PS
      part_of: PS
      requirement: 5508.3 MW
      import_limit: 4623 MW
      gross_cone: 504.63 $/MW-day
      net_cone: 405.43 $/MW-day
      cleared: 2379.7 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 5580.9 MW, price: 333.44 $/MW-day }
        - { at: 5590.9 MW, price: 304.07 $/MW-day }
        - { at: 5658.6 MW, price: 179.55 $/MW-day }
        - { at: 5756.2 MW, price: 179.55 $/MW-day }
      source: Planning G18, G14, G19, G20; results B31, B10; curve G22 to G29
    DPLSOUTH:
      in: EMAAC
      part_of: DPL
      requirement: 2616.1 MW
      import_limit: 1974 MW
      gross_cone: 504.63 $/MW-day
      net_cone: 262.61 $/MW-day
      cleared: 959.6 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 2626.3 MW, price: 333.44 $/MW-day }
        - { at: 2655.3 MW, price: 196.96 $/MW-day }
        - { at: 2662.2 MW, price: 179.55 $/MW-day }
        - { at: 2733.8 MW, price: 179.55 $/MW-day }
      source: Planning H18, H14, H19, H20; results B32, B11; curve H22 to H29
    JCPL:
      in: EMAAC
      requirement: 6212.7 MW
      import_limit: 4331 MW
      gross_cone: 504.63 $/MW-day
      net_cone: 399.53 $/MW-day
      cleared: 2496.6 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 6292.8 MW, price: 333.44 $/MW-day }
        - { at: 6305.9 MW, price: 299.65 $/MW-day }
        - { at: 6380.6 MW, price: 179.55 $/MW-day }
        - { at: 6492.3 MW, price: 179.55 $/MW-day }
      source: Planning R18, R14, R19, R20; results B42, B21; curve R22 to R29
    SWMAAC:
      in: MAAC
      requirement: 13494.8 MW
      import_limit: 6698 MW
      gross_cone: 523.74 $/MW-day
      net_cone: 218.78 $/MW-day
      responsive_demand: 115 MW
      cleared: 6482.6 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 13538.4 MW, price: 333.44 $/MW-day }
        - { at: 13682.7 MW, price: 179.55 $/MW-day }
        - { at: 14102.1 MW, price: 179.55 $/MW-day }
      source: Planning E18, E14, E19, E20, E30; results B29, B8; curve E22 to E28
    PEPCO:
      in: SWMAAC
      requirement: 6523 MW
      import_limit: 6776 MW
      gross_cone: 523.74 $/MW-day
      net_cone: 292.3 $/MW-day
      cleared: 2148.9 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 6559.7 MW, price: 333.44 $/MW-day }
        - { at: 6620.8 MW, price: 219.23 $/MW-day }
        - { at: 6656.2 MW, price: 179.55 $/MW-day }
        - { at: 6816.5 MW, price: 179.55 $/MW-day }
      source: Planning I18, I14, I19, I20; results B33, B12; curve I22 to I29
    BGE:
      in: SWMAAC
      requirement: 7080.9 MW
      import_limit: 5975 MW
      gross_cone: 523.74 $/MW-day
      net_cone: 145.25 $/MW-day
      responsive_demand: 115 MW
      cleared: 2216.8 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 7091.3 MW, price: 333.44 $/MW-day }
        - { at: 7157 MW, price: 179.55 $/MW-day }
        - { at: 7399.5 MW, price: 179.55 $/MW-day }
      source: Planning M18, M14, M19, M20, M30; results B37, B16; curve M22 to M28
    PL:
      in: MAAC
      requirement: 10697.5 MW
      import_limit: 6181 MW
      gross_cone: 514.57 $/MW-day
      net_cone: 315.4 $/MW-day
      cleared: 8568.2 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 10775.8 MW, price: 333.44 $/MW-day }
        - { at: 10858 MW, price: 236.55 $/MW-day }
        - { at: 10935.3 MW, price: 179.55 $/MW-day }
        - { at: 11178.9 MW, price: 179.55 $/MW-day }
      source: Planning N18, N14, N19, N20; results B38, B17; curve N22 to N29
    ATSI:
      in: RTO
      requirement: 12210.8 MW
      import_limit: 9919 MW
      gross_cone: 542.83 $/MW-day
      net_cone: 228.35 $/MW-day
      cleared: 7603.6 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 12260.7 MW, price: 333.44 $/MW-day }
        - { at: 12387.2 MW, price: 179.55 $/MW-day }
        - { at: 12760.3 MW, price: 179.55 $/MW-day }
      source: Planning J18, J14, J19, J20; results B34, B13; curve J22 to J28
    ATSI-CLEVELAND:
      in: ATSI
      part_of: ATSI
      requirement: 5455.9 MW
      import_limit: 4938 MW
      gross_cone: 542.83 $/MW-day
      net_cone: 228.35 $/MW-day
      cleared: 1651.6 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 5478.2 MW, price: 333.44 $/MW-day }
        - { at: 5534.7 MW, price: 179.55 $/MW-day }
        - { at: 5701.4 MW, price: 179.55 $/MW-day }
      source: Planning K18, K14, K19, K20; results B35, B14; curve K22 to K28
    COMED:
      in: RTO
      requirement: 21307 MW
      import_limit: 3965 MW
      gross_cone: 563.24 $/MW-day
      net_cone: 379.08 $/MW-day
      cleared: 19549.4 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 21557.6 MW, price: 333.44 $/MW-day }
        - { at: 21626.6 MW, price: 284.31 $/MW-day }
        - { at: 21862.1 MW, price: 179.55 $/MW-day }
        - { at: 22265.8 MW, price: 179.55 $/MW-day }
      source: Planning L18, L14, L19, L20; results B36, B15; curve L22 to L29
    DAYTON:
      in: RTO
      requirement: 3724.7 MW
      import_limit: 4665 MW
      gross_cone: 542.83 $/MW-day
      net_cone: 193.82 $/MW-day
      cleared: 928.9 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 3736.5 MW, price: 333.44 $/MW-day }
        - { at: 3772.6 MW, price: 179.55 $/MW-day }
        - { at: 3892.3 MW, price: 179.55 $/MW-day }
      source: Planning O18, O14, O19, O20; results B39, B18; curve O22 to O28
    DEOK:
      in: RTO
      requirement: 5554.5 MW
      import_limit: 4938 MW
      gross_cone: 542.83 $/MW-day
      net_cone: 219.44 $/MW-day
      cleared: 2414.5 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 5575.8 MW, price: 333.44 $/MW-day }
        - { at: 5632.3 MW, price: 179.55 $/MW-day }
        - { at: 5804.5 MW, price: 179.55 $/MW-day }
      source: Planning P18, P14, P19, P20; results B40, B19; curve P22 to P28
    DOM:
      in: RTO
      requirement: 27507.3 MW
      import_limit: 6598 MW
      gross_cone: 542.83 $/MW-day
      net_cone: 178.14 $/MW-day
      cleared: 19896.1 MW
      price: 333.44 $/MW-day
      curve:
        - { at: 27584.1 MW, price: 333.44 $/MW-day }
        - { at: 27842.7 MW, price: 179.55 $/MW-day }
        - { at: 28745.1 MW, price: 179.55 $/MW-day }
      source: Planning Q18, Q14, Q19, Q20; results B41, B20; curve Q22 to Q28
  zones:
    AE: { utility: Atlantic City Electric, in: EMAAC, peak: 2357 MW, obligation: 2080.1346 MW, net_load_price: 333.6915 $/MW-day, source: "Results G43, B49, E49" }
    AEP: { utility: American Electric Power, in: RTO, peak: 14170.1 MW, large_load: 2738.3 MW, obligation: 12505.607 MW, net_load_price: 333.6915 $/MW-day, source: "Results G44, H44, B50, E50" }
    APS: { utility: Allegheny Power, in: RTO, peak: 9010 MW, large_load: 412 MW, obligation: 7951.6389 MW, net_load_price: 333.6915 $/MW-day, source: "Results G45, H45, B51, E51" }
    ATSI: { utility: FirstEnergy Ohio and Penn Power, in: ATSI, peak: 12692 MW, large_load: 304.6 MW, obligation: 11201.1322 MW, net_load_price: 333.6915 $/MW-day, source: "Results G46, H46, B52, E52" }
    BGE: { utility: Baltimore Gas and Electric, in: BGE, peak: 6328 MW, large_load: 27 MW, obligation: 5584.6805 MW, net_load_price: 333.6915 $/MW-day, source: "Results G47, H47, B53, E53" }
    COMED: { utility: Commonwealth Edison, in: COMED, peak: 19398 MW, large_load: 893 MW, obligation: 17119.4109 MW, net_load_price: 333.6915 $/MW-day, source: "Results G48, H48, B54, E54" }
    DAYTON: { utility: AES Ohio, in: DAYTON, peak: 3455 MW, large_load: 297 MW, obligation: 3049.1579 MW, net_load_price: 333.6915 $/MW-day, source: "Results G49, H49, B55, E55" }
    DEOK: { utility: Duke Energy Ohio and Kentucky, in: DEOK, peak: 5121 MW, large_load: 1 MW, obligation: 4519.4609 MW, net_load_price: 333.6915 $/MW-day, source: "Results G50, H50, B56, E56" }
    DLCO: { utility: Duquesne Light, in: RTO, peak: 2629 MW, obligation: 2320.1841 MW, net_load_price: 333.6915 $/MW-day, source: "Results G51, B57, E57" }
    DOM: { utility: Dominion, in: DOM, peak: 26019 MW, large_load: 4870.1 MW, obligation: 22962.6741 MW, net_load_price: 333.6915 $/MW-day, source: "Results G52, H52, B58, E58" }
    DPL: { utility: Delmarva Power, in: EMAAC, peak: 3749 MW, obligation: 3308.6231 MW, net_load_price: 333.6915 $/MW-day, source: "Results G53, B59, E59" }
    EKPC: { utility: East Kentucky Power Cooperative, in: RTO, peak: 2413 MW, obligation: 2129.5566 MW, net_load_price: 333.6915 $/MW-day, source: "Results G54, B60, E60" }
    JCPL: { utility: Jersey Central Power & Light, in: JCPL, peak: 5747 MW, obligation: 5071.9277 MW, net_load_price: 333.6915 $/MW-day, source: "Results G55, B61, E61" }
    METED: { utility: Met-Ed, in: MAAC, peak: 3037 MW, obligation: 2680.2583 MW, net_load_price: 333.6915 $/MW-day, source: "Results G56, B62, E62" }
    OVEC: { utility: Ohio Valley Electric, in: RTO, peak: 60 MW, obligation: 52.9521 MW, net_load_price: 333.6915 $/MW-day, source: "Results G57, B63, E63" }
    PECO: { utility: PECO, in: EMAAC, peak: 8258 MW, large_load: 71 MW, obligation: 7287.9727 MW, net_load_price: 333.6915 $/MW-day, source: "Results G58, H58, B64, E64" }
    PENLC: { utility: Penelec, in: MAAC, peak: 2804 MW, obligation: 2474.6277 MW, net_load_price: 333.6915 $/MW-day, source: "Results G59, B65, E65" }
    PEPCO: { utility: Pepco, in: PEPCO, peak: 5887 MW, obligation: 5195.4826 MW, net_load_price: 333.6915 $/MW-day, source: "Results G60, B66, E66" }
    PL: { utility: PPL Electric and UGI, in: PL, peak: 8718 MW, large_load: 1528 MW, obligation: 7693.9388 MW, net_load_price: 333.6915 $/MW-day, source: "Results G61, H61, B67, E67" }
    PS: { utility: PSE&G, in: PS, peak: 10135 MW, large_load: 446 MW, obligation: 8944.4906 MW, net_load_price: 333.6915 $/MW-day, source: "Results G62, H62, B68, E68" }
    RECO: { utility: Rockland Electric, in: EMAAC, peak: 390 MW, obligation: 344.1886 MW, net_load_price: 333.6915 $/MW-day, source: "Results G63, B69, E69" }
