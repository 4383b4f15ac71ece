# Three proposals of an author's own. To test one, copy it under "proposals:" in content/proposals.yaml.
format: 1
proposals:
  cap-250:
    name: A cap of $250
    cap: 250 $/MW-day
  two-zones:
    name: A mandate in two zones
    must: build
    covers: { DOM: 100%, AEP: 100% }
  package:
    name: A narrow rule and a backstop
    must: build or pause
    covers: 25%
    backstop: { price_limit: 555 $/MW-day }
