# What the report is called, who publishes it, and where. Citations are built from these.
title: Data Centers and the Price of Capacity
subtitle: What do new data centers cost everyone else, and what should be done about it?
publisher: The capacity-report project

# Optional. With no authors, citations name the publisher. docs/settings.md has the details.
# authors: [First Author, { name: Second Author, affiliation: Their institute }]
# logo: logo.png
# omit: [the-id-of-a-built-in-exhibit-or-finding]

# The public address of the site, ending in its base path. An edition cannot be released without one.
url: https://example.org/reports/capacity/
