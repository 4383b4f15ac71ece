# What the report is called, who publishes it, and where. Citations are built from these.
title: Data Centers and the Price of Capacity
subtitle: When equipment is scarce, should large new loads bring their own power plants, or promise to use less?
publisher: The capacity-report project

# The public address of the site, ending in its base path. An edition cannot be released without one.
url:
