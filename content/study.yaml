# The grids that the report samples. See docs/study.md.
format: 1

stress_levels: [0, 0.3, 0.5, 0.7, 0.9]   # sigma; the text calls the last two high and severe
moderate_stress: 0.3                     # one of the inner levels
benchmark_kappa: 0.8

kappa_sweep: [0.2, 0.4, 0.6]             # the benchmark joins these
value_sweep:                             # the calibrated value joins these
  - 20000 $/MW-month
  - 25000 $/MW-month
  - 35000 $/MW-month
  - 40000 $/MW-month
load_growth: [0 MW, 2500 MW, 5000 MW, 10000 MW]
deeper_deficit: 1500 MW                  # taken from the neighbor's existing capacity
stop_loss: 1.5                           # times a year's auction price (PJM Manual 18, section 8.4A)

phase_diagram:
  stress_points: 51
  capacity_points: 41
  margin: 0.06                           # how far the axis runs below the neighbor's capacity, as a share of its requirement

policy_steps: 10                         # steps from 0 to 1 in theta and kappa

# How far each input is moved, alone, either way. "a" is the first market and "b" its neighbor.
breaking_points:
  equipment_supply: 50%
  data_center_value: { low: 9500 $/MW-month, high: +50% }   # as low as the paper's evidence allows; see replication/
  flexibility_cost: { low: -50%, high: +1330% }             # from the low estimate to about the high one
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

# These ranges are illustrative: they are not estimated from data. Replace them with your own.
# An end is a signed change from the calibrated value, or a value with its unit, such as 4000 MW.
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

# Plants' offers are secret. Each level is an assumption about how much supply withdraws as an auction's price falls:
# at 0.05, a 10% lower price loses about 0.5% of it. The report leads with the middle one.
supply_response:
  levels: [0.01, 0.05, 0.07]
  middle: 0.05
  note: We chose the middle value from the runs marked “Known before”, and found the others later. We chose the low and high values from all the runs that we had by the end of 2026, so their agreement is no test.

# Years still to be auctioned, with the region's forecast peak and any collar. One that content/years has drops out, and so
# does its note. See docs/outlook.md.
outlook:
  2029-30:
    peak: 171916 MW
    cap: 337.83 $/MW-day
    floor: 181.91 $/MW-day
    source: PJM’s report on the planning parameters for 2029/30 (September 3, 2026)
    note: >-
      PJM was due to post this auction’s results on December 22, 2026, and we do not have them. PJM’s demand curve for
      this year would top out 7% higher than the curve for 2028/29, according to Exelon’s complaint in FERC Docket
      EL27-11, so our figures for a year with no cap may be low. On the other hand, the market monitor told FERC on
      September 25, 2026 (Docket ER26-3380) that 4,017 MW of the load in the auction for 2028/29 was already canceled or
      delayed, which would leave a shortage of 3,055 MW. That is its own estimate, from a commercial list of projects.
  2030-31:
    peak: 183008 MW
    source: PJM’s load forecast of January 2026
    second_hand: true
    note: >-
      The cap and the floor are scheduled to end before this year. Its peak is approximate, since that forecast runs
      386 MW below the peaks that the auctions use. Part of the jump in 2030 comes from PJM’s convention of counting less
      certain projects from then on. PJM’s next forecast is due early in 2027.

# Each zone's use is in zone-homes.csv.
average_home:
  peak_factor: 1.75                      # a home's obligation over its mean load; fitted to five published bill impacts
  region_kwh: 829                        # a month; derived from EIA Form 861 for 2024
  own_plants: [IN, KY, MI, NC, TN, VA, WV]   # states where most utilities own their plants; general knowledge

# A home's capacity obligation in the model's own bills, in UCAP. The range is doubt about the average home.
household: { low: 1.3 kW, high: 2.5 kW }

# What the proposals of proposals.yaml are worth to society. The cost of a pause and of a blackout are always in doubt,
# and so is each of "doubts". Every combination is solved.
# A level's name completes "if …" in a verdict: keep it true of what it sets.
scorecard:
  low_blackout_value: 35000 $/MWh        # reported for ERCOT and MISO; the high value is the one that Net CONE implies
  negligible_gain: $10 million           # a year
  pause:
    hours: 32                            # a year
    low:
      name: runs its own generators
      cost: 800 $/MWh
      source: our assumption, half for fuel and wear and half for pollution. It assumes that air permits allow it.
    middle:
      name: stops cheap computing
      cost: 2100 $/MWh
      source: the low value of computing in Liu and Mays.
    high:
      name: stops valuable computing
      cost: 6000 $/MWh
      source: their high value.
    note: >-
      The hours are those that a study by Camus and others, funded by Google, finds for shortages of generation. We have
      that figure from summaries, and not from the study. A deeper shortage would mean more hours.
  doubts:
    the supply of equipment:
      equipment is very scarce: { stress: severe }
      equipment is scarce: as calibrated # stress is moderate unless a level sets it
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

# The changes that an opposing expert would bring. Each moves only what it sets, so the requirement stays put, and so do
# the auctions' demand curves, in dollars.
# The report quotes "if" in its sentences, as in "it loses if plants cost 5% less": keep it true of "set".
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
