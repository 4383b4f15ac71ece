# yaml-language-server: $schema=../calibration.schema.json
# Inputs of the model. Capacities and prices are on an installed-capacity (ICAP) basis.
# Any quantity may be written alone, or as a block with value, source and note.
format: 1
name: PJM's 2028/29 auction (partly second-hand)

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
      value: 199144 MW
      source: PJM 2028/29 planning parameters (early posting), B8 × (1 + B4)
    net_cone:
      # C
      value: 257.2966 $/MW-day
      source: PJM 2028/29 planning parameters (early posting), (B17 − B18) × B6
    existing_capacity:
      # a share of the requirement, or MW
      value: 95.2936%
      source: Second-hand figures for PJM's 2028/29 auction
      note: 138,317.8 MW cleared ÷ a requirement of 145,149.1 MW adjusted for FRR, both UCAP. Price-responsive demand is not known, and is taken as zero.
      second_hand: true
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
          value: 101.0706%
          source: Second-hand figures for PJM's 2028/29 curve
          note: 146,703 MW ÷ 145,149.1 MW, both UCAP
          second_hand: true
        price:
          value: 256.75 $/MW-day
          source: Second-hand figures for PJM's 2028/29 curve
          note: 325.00 $/MW-day UCAP × 0.79
          second_hand: true
      - at:
          value: 101.5%
          source: Second-hand figures for PJM's 2028/29 curve
          note: 147,326.3 MW ÷ 145,149.1 MW, both UCAP
          second_hand: true
        price:
          value: 219.1144 $/MW-day
          source: Second-hand figures for PJM's 2028/29 curve
          note: 277.36 $/MW-day UCAP × 0.79
          second_hand: true
      - at:
          value: 103.1607%
          source: Second-hand figures for PJM's 2028/29 curve
          note: 149,736.8 MW ÷ 145,149.1 MW, both UCAP
          second_hand: true
        price:
          value: 138.25 $/MW-day
          source: Second-hand figures for PJM's 2028/29 curve
          note: 175.00 $/MW-day UCAP × 0.79
          second_hand: true
    pool_factor:
      value: 0.7834
      source: PJM 2028/29 planning parameters (early posting), B5
    reference_resource_factor:
      value: 0.79
      source: PJM 2028/29 planning parameters (early posting), B6
    auction_price:
      value: 325.00 $/MW-day UCAP
      source: Second-hand figures for PJM's 2028/29 auction
      note: Confirmed by FERC's order of September 29, 2026, in Docket ER26-3380
      second_hand: true
    auction_cleared:
      value: 138317.8 MW UCAP
      source: Second-hand figures for PJM's 2028/29 auction
      note: Confirmed, as rounded, by FERC's order of September 29, 2026, in Docket ER26-3380
      second_hand: true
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
  delivery_year: 2028/29
  forecast_pool_requirement: 0.9401
  cap: 325 $/MW-day
  floor: 175 $/MW-day
  source: PJM 2028/29 planning parameters (early posting), and second-hand figures for the auction
  note: Cells are listed in the order of the figures. The forecast pool requirement is in B7. The collar, the prices and the cleared MW are second-hand. An area whose cleared MW are not known is counted with its parent. Price-responsive demand is not known, and is taken as zero.
  second_hand: true
  monitor:
    load_removed: 21470 MW
    added: $6.268 billion
    source: Second-hand figures from PJM’s market monitor, Monitoring Analytics
    second_hand: true
  areas:
    RTO:
      requirement: 145149.1 MW
      gross_cone: 776.14 $/MW-day
      net_cone: 325.6919 $/MW-day
      cleared: 138317.8 MW
      price: 325 $/MW-day
      curve:
        - { at: 146703 MW, price: 325 $/MW-day }
        - { at: 147326.3 MW, price: 277.36 $/MW-day }
        - { at: 149736.8 MW, price: 175 $/MW-day }
      source: Planning B17, (B17 − B18)
      note: The requirement and the curve are second-hand, since the early posting has no FRR load and no curve.
    MAAC:
      in: RTO
      requirement: 54479.4 MW
      import_limit: 1318 MW
      gross_cone: 756.66 $/MW-day
      net_cone: 429.6385 $/MW-day
      cleared: 53457.6 MW
      price: 325 $/MW-day
      source: Planning C16, C12, C17, (C17 − C18)
    EMAAC:
      in: MAAC
      requirement: 31225.9 MW
      import_limit: 6904 MW
      gross_cone: 756.03 $/MW-day
      net_cone: 541.7585 $/MW-day
      cleared: 24789.4 MW
      price: 325 $/MW-day
      source: Planning D16, D12, D17, (D17 − D18)
    SWMAAC:
      in: MAAC
      requirement: 13327 MW
      import_limit: 5862 MW
      gross_cone: 769.9 $/MW-day
      net_cone: 319.7485 $/MW-day
      cleared: 6717 MW
      price: 325 $/MW-day
      source: Planning E16, E12, E17, (E17 − E18)
    PEPCO:
      in: SWMAAC
      requirement: 6488.6 MW
      import_limit: 5770 MW
      gross_cone: 769.9 $/MW-day
      net_cone: 401.0899 $/MW-day
      cleared: 2255.5 MW
      price: 325 $/MW-day
      source: Planning I16, I12, I17, (I17 − I18)
    BGE:
      in: SWMAAC
      requirement: 6991.2 MW
      import_limit: 5658 MW
      gross_cone: 769.9 $/MW-day
      net_cone: 279.6848 $/MW-day
      cleared: 2289.3 MW
      price: 325 $/MW-day
      source: Planning M16, M12, M17, (M17 − M18)
    PL:
      in: MAAC
      requirement: 10155 MW
      import_limit: 5312 MW
      gross_cone: 749.09 $/MW-day
      net_cone: 483.7735 $/MW-day
      cleared: 8856.9 MW
      price: 325 $/MW-day
      source: Planning N16, N12, N17, (N17 − N18)
    COMED:
      in: RTO
      requirement: 22817.2 MW
      import_limit: 1586 MW
      gross_cone: 860.07 $/MW-day
      net_cone: 576.8801 $/MW-day
      cleared: 20919.3 MW
      price: 325 $/MW-day
      source: Planning L16, L12, L17, (L17 − L18)
    DOM:
      in: RTO
      requirement: 30015.5 MW
      import_limit: 5992 MW
      gross_cone: 745.62 $/MW-day
      net_cone: 171.0757 $/MW-day
      cleared: 21246.4 MW
      price: 325 $/MW-day
      source: Planning Q16, Q12, Q17, (Q17 − Q18)
  zones:
    AE: { utility: Atlantic City Electric, in: EMAAC, peak: 2320 MW, source: Planning K49 }
    AEP: { utility: American Electric Power, in: RTO, peak: 15441 MW, large_load: 2716 MW, source: "Planning K50, F50", note: Less its FRR load. Both figures are assumed in proportion., second_hand: true }
    APS: { utility: Allegheny Power, in: RTO, peak: 8832 MW, large_load: 319 MW, source: "Planning K51, F51" }
    ATSI: { utility: FirstEnergy Ohio and Penn Power, in: RTO, peak: 12411 MW, large_load: 299 MW, source: "Planning K52, F52" }
    BGE: { utility: Baltimore Gas and Electric, in: BGE, peak: 6160 MW, large_load: 43 MW, source: "Planning K54, F54" }
    COMED: { utility: Commonwealth Edison, in: COMED, peak: 20141 MW, large_load: 1663 MW, source: "Planning K55, F55" }
    DAYTON: { utility: AES Ohio, in: RTO, peak: 3411 MW, large_load: 277 MW, source: "Planning K56, F56" }
    DEOK: { utility: Duke Energy Ohio and Kentucky, in: RTO, peak: 5087 MW, source: Planning K57 }
    DLCO: { utility: Duquesne Light, in: RTO, peak: 2586 MW, source: Planning K58 }
    DOM: { utility: Dominion, in: DOM, peak: 28023 MW, large_load: 6956 MW, source: "Planning K59, F59" }
    DPL: { utility: Delmarva Power, in: EMAAC, peak: 3748 MW, source: Planning K60 }
    EKPC: { utility: East Kentucky Power Cooperative, in: RTO, peak: 2421.5 MW, source: Planning K62 }
    JCPL: { utility: Jersey Central Power & Light, in: EMAAC, peak: 5674 MW, source: Planning K63 }
    METED: { utility: Met-Ed, in: MAAC, peak: 2916 MW, source: Planning K64 }
    OVEC: { utility: Ohio Valley Electric, in: RTO, peak: 60 MW, source: Planning K65 }
    PECO: { utility: PECO, in: EMAAC, peak: 8265 MW, large_load: 281 MW, source: "Planning K66, F66" }
    PENLC: { utility: Penelec, in: MAAC, peak: 2664 MW, source: Planning K67 }
    PEPCO: { utility: Pepco, in: PEPCO, peak: 5758 MW, source: Planning K68 }
    PL: { utility: PPL Electric and UGI, in: PL, peak: 8348 MW, large_load: 1274 MW, source: "Planning K69, F69" }
    PS: { utility: PSE&G, in: EMAAC, peak: 9755 MW, large_load: 392 MW, source: "Planning K70, F70" }
    RECO: { utility: Rockland Electric, in: EMAAC, peak: 376 MW, source: Planning K72 }
