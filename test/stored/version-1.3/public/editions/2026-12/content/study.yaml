format: 1

stress_levels: [0, 0.3, 0.5, 0.7, 0.9]
moderate_stress: 0.3
benchmark_kappa: 0.8

kappa_sweep: [0.2, 0.4, 0.6]
value_sweep:
  - 20000 $/MW-month
  - 25000 $/MW-month
  - 35000 $/MW-month
  - 40000 $/MW-month
load_growth: [0 MW, 2500 MW, 5000 MW, 10000 MW]
deeper_deficit: 1500 MW
stop_loss: 1.5

phase_diagram:
  stress_points: 51
  capacity_points: 41
  margin: 0.06

policy_steps: 10

breaking_points:
  equipment_supply: 50%
  data_center_value: { low: 9500 $/MW-month, high: +50% }
  flexibility_cost: { low: -50%, high: +1330% }
  a.net_cone: 50%
  a.existing_capacity: 10%
  a.pipeline: 50%
  a.reliability_slope: 50%
  a.demand_curve: 50%
  b.net_cone: 50%
  b.existing_capacity: 10%
  b.pipeline: 50%
  b.reliability_slope: 50%
  penalty.expected_hours: 50%

uncertainty:
  seed: 1
  draws: 200
  ranges:
    equipment_supply: { low: -25%, high: +25% }
    data_center_value: { low: -30%, high: +30% }
    a.net_cone: { low: -15%, high: +15% }
    a.existing_capacity: { low: -1%, high: +1% }
    a.pipeline: { low: -25%, high: +25% }
    a.reliability_slope: { low: -20%, high: +20% }
    b.net_cone: { low: -15%, high: +15% }
    b.existing_capacity: { low: -2%, high: +2% }
    b.pipeline: { low: -25%, high: +25% }
    penalty.expected_hours: { low: -50%, high: +200% }
    flexibility_cost: { low: 0%, high: +1330% }

supply_response:
  levels: [0, 0.05, 0.12]
  middle: 0.05

average_home:
  peak_factor: 1.75
  region_kwh: 829
  own_plants: [IN, KY, MI, NC, TN, VA, WV]

household: { low: 1.3 kW, high: 2.5 kW }

proposals:
  year: 2028-29
  backstop:
    target: 8720 MW
    price_limit: 13336 $/MW-month
  uncollared_curve:
    - { at: 99%, price: 1.703215 x net_cone }
    - { at: 101.5%, price: 0.851607 x net_cone }
    - { at: 106%, price: 0 }
  extra_supply:
    - { name: Faster turbine output, capacity: 1500 MW, premium: 2000 $/MW-month }
    - { name: Another technology, capacity: 3000 MW, premium: 8000 $/MW-month }

scorecard:
  low_blackout_value: 35000 $/MWh
  negligible_gain: $10 million
  doubts:
    the supply of equipment:
      equipment is very scarce: { stress: severe }
      equipment is scarce: as calibrated
      equipment is ample: { equipment_supply: +200% }
    the cost of a plant:
      plants cost less: { a.net_cone: -10% }
      plants cost what PJM posted: as calibrated
      plants cost more: { a.net_cone: +10% }
    the value of computing:
      computing has its usual value: as calibrated
      computing is worth far more: { data_center_value: 100000 $/MW-month }
    the neighbor’s capacity:
      the neighbor is short: as calibrated
      the neighbor has capacity to spare: { b.existing_capacity: 105% }

rival_cases:
  as-calibrated:
    reason: The point of comparison.
  cheaper-plants:
    if: plants cost 5% less
    set: { a.net_cone: -5% }
    reason: The cost of a new plant is an estimate, and PJM’s rose by a third from 2027/28 to 2028/29. The neighbor’s plants and the cap stay as they are.
  dearer-plants:
    if: plants cost 5% more
    set: { a.net_cone: +5% }
    reason: That estimate can as easily be too low.
  small-pipeline:
    if: data centers are half as much of the forecast
    set: { a.pipeline: -50% }
    reason: The requirement stays as it is. The large load in PJM’s workbooks grew by only 2,584 MW from 2027/28 to 2028/29, counting load that supplies itself.
  large-pipeline:
    if: data centers are three times as much of the forecast
    set: { a.pipeline: +200% }
    reason: The requirement stays as it is, so more of it is load that may stay away. The 5,000 MW of Liu and Mays is one year’s growth. This case is about PJM’s whole large load, which is 16,252 MW in 2028/29, counting load that supplies itself.
  valuable-compute:
    if: computing is worth far more
    set: { data_center_value: 100000 $/MW-month }
    reason: Liu and Mays value the best project at $40/MWh, but curtailed computing at $2,100/MWh or more. This case has $137/MWh.
  neighbor-in-surplus:
    if: the neighbor has capacity to spare
    set: { b.existing_capacity: 105% }
    reason: By second-hand figures, that is where NYISO stands.
