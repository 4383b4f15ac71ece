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
