# yaml-language-server: $schema=./calibration.schema.json
format: 1
name: The paper’s stress case

equipment_supply:
  value: 8311 MW
  source: Assumed by Liu and Mays
  note: PJM's 2027/28 auction shortfall of 6,623 MW UCAP over the 2025/26 pool factor of 0.7969
data_center_value:
  value: 29260 $/MW-month
  source: Assumed by Liu and Mays

markets:
  A:
    name: PJM
    requirement:
      value: 181274 MW
      source: PJM's 2025/26 planning parameters
      note: Forecast peak times one plus the installed reserve margin
    net_cone:
      value: 5500 $/MW-month
      source: PJM's 2025/26 Net CONE, as rounded by Liu and Mays
    existing_capacity:
      value: 93.3%
      source: Given by Liu and Mays as the share that cleared in PJM's 2025/26 auction
      note: We could not reproduce it, and treat it as a stress assumption. That auction cleared slightly above its requirement
    pipeline:
      value: 5000 MW
      source: Growth in PJM's forecast from 2026/27 to 2027/28, as cited by Liu and Mays
    reliability_slope:
      value: 35
      source: Fitted by Liu and Mays to PJM's loss-of-load curve
    loss_of_load_hours:
      value: 0.323
      source: PJM, for 2025/26, as cited by Liu and Mays
    forced_outage_rate:
      value: 4.1%
      source: NERC data on new peaking plants, as cited by Liu and Mays
    demand_curve:
      - at: { value: 98.9%, source: PJM's 2025/26 VRR curve }
        price:
          value: 1.5 x net_cone
          source: Liu and Mays
          note: PJM's 2025/26 rule took the larger of this and gross CONE
      - at: { value: 101.6%, source: PJM's 2025/26 VRR curve }
        price: { value: 0.75 x net_cone, source: PJM's 2025/26 VRR curve }
      - at: { value: 106.8%, source: PJM's 2025/26 VRR curve }
        price: { value: 0, source: PJM's 2025/26 VRR curve }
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
    value: 30
    source: PJM Manual 18, section 8.4A
  expected_hours:
    value: 0.54
    source: PJM's 2026/27 adequacy analysis, as cited by Liu and Mays

flexibility_cost:
  low:
    curtailment_hours: { value: 7, source: Camus et al. as cited by Liu and Mays }
    compute_value: { value: 2100 $/MWh, source: As cited by Liu and Mays }
  high:
    curtailment_hours: { value: 35, source: Camus et al. as cited by Liu and Mays }
    compute_value: { value: 6000 $/MWh, source: As cited by Liu and Mays }
