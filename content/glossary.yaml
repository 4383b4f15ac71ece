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
byoc:
  term: Bring your own capacity (BYOC)
  meaning: "The name that the paper and many filings use for what this report calls a mandate: a rule that new data centers build or contract for new power plants to match their load."
calibration:
  term: Calibration
  meaning: One complete set of the model’s inputs.
capacity:
  term: Capacity
  meaning: A power plant’s promise to be ready in the hours when the grid needs it most. Capacity is measured in megawatts, and is paid for whether or not the plant runs.
capacity-market:
  term: Capacity market
  meaning: An auction that pays power plants to be available in a future year, apart from what they earn for the energy that they produce.
clearing:
  term: Clearing
  meaning: Finding the price at which an auction’s supply meets its demand. Capacity that is bought at that price is said to have cleared.
collar:
  term: Collar
  meaning: A cap and a floor on the auction’s price, fixed in dollars.
connect-and-manage:
  term: Connect and manage
  meaning: A rule that a new large load must bring its own capacity, or be the first to pause in an emergency.
cost-causation:
  term: Cost causation
  meaning: The principle that whoever causes a cost should pay it. Liu and Mays argue that a higher price alone does not show such a cost, which would have to be one that the price misses, such as an upgrade of the grid.
cost-conservation:
  term: Cost conservation
  meaning: The paper’s name for the identity P + γ = C + μ. The full cost of new capacity is paid either in the auction’s price or as a premium on what data centers must build, so a price cap moves the cost without removing it.
credibility-trap:
  term: Credibility trap
  meaning: The bind in which a price high enough to draw new plants provokes the government or the operator to hold it down, so that investors stop believing in it. The paper cites PJM for the idea.
data-center:
  term: Data center
  meaning: A building full of computers, which run online services and artificial intelligence. A large one uses as much power as a small city.
delivery-year:
  term: Delivery year
  meaning: The twelve months for which an auction buys capacity.
demand-curve:
  term: Demand curve
  meaning: A schedule of what the grid operator will pay for capacity, falling as more is offered.
docket:
  term: Docket
  meaning: The numbered file of one case before a regulator, such as ER26-3380 at FERC.
efficient-price:
  term: Efficient price
  meaning: A price equal to what one more megawatt is worth in blackouts avoided, with no cap. The paper’s VOLL clearing sets this price.
equilibrium:
  term: Equilibrium
  meaning: A pair of policy choices from which neither market would gain by switching alone.
rent:
  term: Equipment rent (μ)
  meaning: The markup on generating equipment when buyers want more than there is. It is the same in both markets, and the paper calls it the scarcity rent.
ferc:
  term: FERC
  meaning: The Federal Energy Regulatory Commission, which must approve the rules of PJM’s markets. Retail rates are left to the states.
firm-share:
  term: Firm share (κ)
  meaning: The part of a data center’s peak load that the grid must be able to serve at all times.
firm-matched:
  term: Firm-matched package
  meaning: "The paper’s name for what this report calls the matched package: data centers get credit for flexibility, and must build for the load that stays firm."
flexibility:
  term: Flexibility
  meaning: Counting only part of a data center’s load toward the need for capacity, because it promises to pause the rest in an emergency. The paper calls it flexibility accreditation, and grants the credit to all. If data centers may decline it, it is voluntary flexibility.
flexibility-accreditation:
  term: Flexibility accreditation
  meaning: The paper’s name for what this report calls flexibility. The operator credits a data center for the load that it promises to pause, and counts only the rest.
fb:
  term: Flexibility benefit (fb)
  meaning: The paper’s name for the gain from flexibility, before the cost of pausing.
glpk:
  term: GLPK
  meaning: The GNU Linear Programming Kit, the free solver that computes the model’s results. Clearing PJM’s auction again needs no such solver.
grid-entry:
  term: Grid entry (x)
  meaning: New capacity that developers build to sell in the auction.
hedge:
  term: Hedge
  meaning: A contract that fixes a price in advance. A customer who is hedged does not feel a change in the auction’s price until the contract ends.
incentive-compatibility:
  term: Incentive compatibility
  meaning: A rule has it if those whom it covers do best by telling the truth.
icap:
  term: Installed capacity (ICAP)
  meaning: Capacity at its rated output. Unforced capacity (UCAP) discounts this for the chance that a plant is unavailable when needed.
interaction:
  term: Interaction
  meaning: The benefit of flexibility with the matched mandate in force, less its benefit without. It is negative when the policies overlap.
kwh:
  term: kWh (kilowatt-hour)
  meaning: "The unit of energy on an electricity bill: one kilowatt used for one hour. A megawatt-hour (MWh) is 1,000 kWh."
large-load:
  term: Large load
  meaning: The growth in very large customers’ peak load that PJM adds to its forecast for a year. Nearly all of it is data centers. Those already running are not in it.
load:
  term: Load
  meaning: The power that customers draw from the grid. It is the industry’s word for demand.
mandate:
  term: Mandate (θ)
  meaning: A rule that new data centers build their own power plants. The paper calls it bring your own capacity, or BYOC. θ is the megawatts that they must build for each megawatt of load.
mc:
  term: Mandate cost (mc)
  meaning: The paper’s measure of the mandate, which is its gain with the sign reversed. A negative cost is a gain.
markets-a-and-b:
  term: Market A and Market B
  meaning: The paper’s names for the model’s two markets. Market A, based on PJM, sets rules for data centers. Market B, based on NYISO, is its neighbor and sets none.
market-monitor:
  term: Market monitor
  meaning: The independent firm that watches PJM’s markets and reports on them. Unlike us, it sees what each power plant offered in the auction.
matched:
  term: Matched package
  meaning: Flexibility together with a mandate that covers just the firm part of the load, so that θ equals κ. The paper calls it the firm-matched package, and our exhibits call it “both”.
mw:
  term: MW (megawatt)
  meaning: A measure of power, equal to 1,000 kilowatts (kW). The size of a power plant or a data center is given in MW, and 1,000 MW is a gigawatt (GW).
mw-day:
  term: MW-day
  meaning: "The unit of the auction’s price: dollars for one megawatt of capacity, for each day of the year. The model of Liu and Mays quotes prices by the month, in $/MW-month."
net-cone:
  term: Net CONE (C)
  meaning: "The net cost of new entry: what a new plant needs from the capacity market, after its other earnings, when equipment is not scarce."
non-performance:
  term: Non-performance penalty
  meaning: What PJM charges a power plant that fails to deliver in an emergency. The paper asks whether the same penalty would make a data center keep its promise to pause.
nyiso:
  term: NYISO
  meaning: The New York Independent System Operator, which runs that state’s grid. The model’s neighbor is based on it.
pause:
  term: Pause
  meaning: A data center’s cutting its use of the grid in an emergency, also called curtailment. It can stop some computing or switch to its own generators, and either has a cost.
peak:
  term: Peak demand
  meaning: The most power that customers draw in any hour of the year. It decides how much capacity the grid needs, and how the cost is shared.
phase-diagram:
  term: Phase diagram
  meaning: The paper’s Figure 3. For each level of stress and each size of the neighbor’s capacity, it maps the spillover, the effect of the mandate and the gain from flexibility.
pipeline:
  term: Pipeline
  meaning: The data-center load that the operator has forecast and already counts in its requirement.
pjm:
  term: PJM
  meaning: The operator of the power grid from New Jersey to Illinois, and of its capacity market. The name comes from Pennsylvania, New Jersey and Maryland, where it began.
premium:
  term: Premium (γ)
  meaning: The amount by which the full cost of new capacity exceeds the auction price. Under a mandate, data centers pay it on what they build, so the paper calls it the mandate premium.
price-cap:
  term: Price cap
  meaning: The highest price that an auction’s rules allow. When the price is at its cap, more demand cannot raise it, and shows up as a shortage.
price-floor:
  term: Price floor
  meaning: The lowest price that an auction’s rules allow.
regime:
  term: Regime
  meaning: In Regime 1 developers still build for the auction. In Regime 2 its price does not cover their cost, and grid entry is zero.
requirement:
  term: Reliability requirement (R)
  meaning: "The capacity that the operator reckons it needs: forecast peak load plus a reserve."
reserve:
  term: Reserve
  meaning: Capacity beyond the expected peak, which is kept for extreme weather and for plants that break down.
rival-case:
  term: Rival case
  meaning: A change to an input that is in doubt, of the kind that an opposing expert would bring.
scarcity-rent:
  term: Scarcity rent
  meaning: The paper’s name for what this report calls the equipment rent, the markup on turbines and transformers when they are scarce.
second-best:
  term: Second best
  meaning: A policy that offsets a distortion, such as a price cap, without removing it.
shapley:
  term: Shapley value
  meaning: A way to share out a change among several causes, by averaging each one’s effect over every order in which they could have come.
shortage:
  term: Shortage
  meaning: The amount by which an auction’s capacity falls below the reliability requirement. A shortage thins the reserve and makes blackouts more likely, but does not mean that one will happen.
spillover:
  term: Spillover
  meaning: The effect of one market’s policy on its neighbor, which here passes through the equipment rent.
stop-loss:
  term: Stop-loss
  meaning: A yearly limit on the charges for failing to perform, for each megawatt committed.
stress:
  term: Stress (σ)
  meaning: The share of the equipment supply that is unavailable, from 0 (none of it) to 1 (all of it). The paper calls it supply-chain stress.
supply-response:
  term: Supply response (ε)
  meaning: Our assumption about how much supply would leave an auction at a lower price. At ε = 0.05, a price that is 10% lower loses about 0.5% of the supply.
utility:
  term: Utility
  meaning: The company that delivers power to homes and businesses, and usually sends the bill.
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
