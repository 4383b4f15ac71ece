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
