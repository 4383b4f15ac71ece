# The proposals that the report tests, in the order shown. Add your own: see docs/proposals.md.
# MW and prices are in UCAP, as filings give them.
format: 1
proposals:
  connect-and-manage:
    name: Connect and manage
    summary: A new data center brings its own power plant, or is the first to leave the grid in an emergency.
    must: build or pause
    group: Pause all
  connect-and-manage-half:
    name: Connect and manage, on half
    summary: The same rule spares some projects, such as those already under way.
    must: build or pause
    covers: 50%
    group: Pause half
  mandate:
    name: Mandate
    summary: A new data center brings its own power plant, with no choice to pause. Filings call this BYOC, for “bring your own capacity”.
    must: build
  mandate-half:
    name: Mandate, on half
    summary: The same mandate spares some projects.
    must: build
    covers: 50%
    group: Mandate
  flexibility:
    name: Voluntary flexibility
    summary: A new data center may skip part of the capacity charge, if it agrees to pause that part of its load.
    may_pause: 20%
  flexibility-all:
    name: Voluntary flexibility, in full
    summary: A new data center may skip the whole charge, if it agrees to leave the grid in an emergency.
    may_pause: 100%
    group: Pause all
  backstop:
    name: Backstop
    summary: PJM buys new plants outside the auction, on long contracts, to make up the shortage.
    backstop: { price_limit: 555 $/MW-day }
    group: Pay for plants
  no-collar:
    name: No collar
    summary: The auction’s price loses its temporary cap and floor, and can rise to a higher, standing limit.
    cap: none
    floor: none
    group: Pay for plants
