# The calibration of Liu and Mays. The replication page always uses this file, whatever the report is built from.
format: 1
name: The paper’s stress case

equipment_supply:
  value: 8311 MW
  note: PJM's 2027/28 auction shortfall of 6,623 MW UCAP over a pool factor of 0.7969
data_center_value: 29260 $/MW-month

markets:
  A:
    name: PJM
    requirement: 181274 MW
    net_cone: 5500 $/MW-month
    existing_capacity: 93.3%
    pipeline: 5000 MW
    reliability_slope: 35
    loss_of_load_hours: 0.323
    forced_outage_rate: 4.1%
    demand_curve:
      - at: 98.9%
        price: 1.5 x net_cone
      - at: 101.6%
        price: 0.75 x net_cone
      - at: 106.8%
        price: 0
  B:
    name: NYISO
    requirement: 39372 MW
    net_cone: 5.72 $/kW-month
    existing_capacity: 36500 MW
    pipeline: 1400 MW
    reliability_slope: 17.7
    loss_of_load_hours: 0.374
    forced_outage_rate: 4.1%
    demand_curve:
      - at: 66.5%
        price: 21.69 $/kW-month
      - at: 112%
        price: 0

penalty:
  recovery_hours: 30
  expected_hours: 0.54

flexibility_cost:
  low:
    curtailment_hours: 7
    compute_value: 2100 $/MWh
  high:
    curtailment_hours: 35
    compute_value: 6000 $/MWh
