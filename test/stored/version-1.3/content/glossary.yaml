# Terms that the text links with <Term id="…">.
area:
  term: Area
  meaning: A part of the grid that can clear at a higher price than the region around it, when it cannot import all that it needs. PJM calls it a locational deliverability area (LDA).
as-calibrated:
  term: As calibrated
  meaning: On the inputs of the report, or of the year that is named, with no rival case’s change.
assessment:
  term: Assessment hours
  meaning: Hours of grid emergency in which the operator checks whether those who promised capacity deliver it.
backstop:
  term: Backstop
  meaning: A purchase of new capacity by the grid operator outside its auction, at a price above the auction’s.
collar:
  term: Collar
  meaning: A cap and a floor on the auction’s price, fixed in dollars.
connect-and-manage:
  term: Connect and manage
  meaning: A rule that a new large load must bring its own capacity, or be the first to pause in an emergency.
delivery-year:
  term: Delivery year
  meaning: The twelve months for which an auction buys capacity.
capacity-market:
  term: Capacity market
  meaning: An auction that pays power plants to be available in a future year, apart from what they earn for the energy that they produce.
demand-curve:
  term: Demand curve
  meaning: A schedule of what the grid operator will pay for capacity, falling as more is offered.
equilibrium:
  term: Equilibrium
  meaning: A pair of policy choices from which neither market would gain by switching alone.
rent:
  term: Equipment rent (μ)
  meaning: The markup on generating equipment when buyers want more than there is. It is the same in both markets.
firm-share:
  term: Firm share (κ)
  meaning: The part of a data center’s peak load that the grid must be able to serve at all times.
fb:
  term: Flexibility benefit (fb)
  meaning: The paper’s name for the gain from flexibility, before the cost of pausing.
flexibility:
  term: Flexibility
  meaning: Counting only part of a data center’s load toward the need for capacity, because it promises to pause the rest in an emergency. The paper grants it as a credit to all. If data centers may decline it, it is voluntary flexibility.
grid-entry:
  term: Grid entry (x)
  meaning: New capacity that developers build to sell in the auction.
icap:
  term: Installed capacity (ICAP)
  meaning: Capacity at its rated output. Unforced capacity (UCAP) discounts this for the chance that a plant is unavailable when needed.
incentive-compatibility:
  term: Incentive compatibility
  meaning: A rule has it if those whom it covers do best by telling the truth.
interaction:
  term: Interaction
  meaning: The benefit of flexibility with the matched mandate in force, less its benefit without. It is negative when the policies overlap.
large-load:
  term: Large load
  meaning: The growth in very large customers’ peak load that PJM adds to its forecast for a year. Nearly all of it is data centers. Those already running are not in it.
mandate:
  term: Mandate (θ)
  meaning: A rule that new data centers bring their own capacity, also known as BYOC. θ is the megawatts that they must build for each megawatt of load.
mc:
  term: Mandate cost (mc)
  meaning: The paper’s measure of the mandate, which is its gain with the sign reversed. A negative cost is a gain.
matched:
  term: Matched package
  meaning: Flexibility together with a mandate that covers just the firm part of the load, so that θ equals κ. Exhibits call it “both”.
net-cone:
  term: Net CONE (C)
  meaning: "The net cost of new entry: what a new plant needs from the capacity market, after its other earnings, when equipment is not scarce."
nyiso:
  term: NYISO
  meaning: The New York Independent System Operator, which runs that state’s grid. The model’s neighbor is based on it.
pjm:
  term: PJM
  meaning: The operator of the grid from New Jersey to Illinois, and of its capacity market.
pause:
  term: Pause
  meaning: A data center’s cutting its use of the grid in an emergency, also called curtailment. Its cost is the computing that is given up.
phase-diagram:
  term: Phase diagram
  meaning: A map that shows which outcome holds at each pair of values of two inputs.
pipeline:
  term: Pipeline
  meaning: The data-center load that the operator has forecast and already counts in its requirement.
premium:
  term: Premium (γ)
  meaning: The amount by which the full cost of new capacity exceeds the auction price. Under a mandate, data centers pay it on what they build.
regime:
  term: Regime
  meaning: In Regime 1 developers still build for the auction. In Regime 2 its price does not cover their cost, and grid entry is zero.
requirement:
  term: Reliability requirement (R)
  meaning: "The capacity that the operator reckons it needs: forecast peak load plus a reserve."
rival-case:
  term: Rival case
  meaning: A change to an input that is in doubt, of the kind that an opposing expert would bring.
second-best:
  term: Second best
  meaning: A policy that offsets a distortion, such as a price cap, without removing it.
shapley:
  term: Shapley value
  meaning: A way to share out a change among several causes, by averaging each one’s effect over every order in which they could have come.
spillover:
  term: Spillover
  meaning: The effect of one market’s policy on its neighbor, which here passes through the equipment rent.
stop-loss:
  term: Stop-loss
  meaning: A yearly limit on the charges for failing to perform, for each megawatt committed.
stress:
  term: Stress (σ)
  meaning: The share of the equipment supply that is unavailable, from 0 (none of it) to 1 (all of it).
voll:
  term: Value of lost load (VOLL)
  meaning: What a megawatt-hour of blackout costs. VOLL clearing prices capacity at the blackouts that it prevents, with no cap.
vrr:
  term: VRR
  meaning: Variable Resource Requirement, PJM’s name for its administrative demand curve. This report uses it for the administrative curve of either market.
welfare:
  term: Welfare (W)
  meaning: The value of reliability and of data centers, less the cost of new plants, summed over both markets. Payments from one party to another cancel.
gap:
  term: Welfare gap
  meaning: Welfare under efficient prices, less welfare under the administrative demand curves.
zone:
  term: Zone
  meaning: A transmission utility’s territory, by which PJM bills for capacity. One zone can span several states.
