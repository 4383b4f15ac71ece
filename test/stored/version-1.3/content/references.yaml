# Works that the text cites with <Cite id="…" />. "by" and "year" make the short form.
liu-mays:
  by: Liu and Mays
  text: T. Liu and J. Mays, “Capacity Markets for Large Loads under Supply-Chain Constraints.” The source of this report’s model.
camus-2025:
  by: Camus et al.
  year: 2025
  text: "Camus, encoord and Princeton ZERO Lab, “Flexible Data Centers: A Faster, More Affordable Path to Power,” December 2025."
colangelo-2025:
  by: Colangelo et al.
  year: 2025
  text: P. Colangelo et al., “AI data centres as grid-interactive assets,” *Nature Energy*, online 2025.
  doi: 10.1038/s41560-025-01927-1
doe-transformers:
  by: U.S. Department of Energy
  text: U.S. Department of Energy, on lead times for large power transformers, as cited by Liu and Mays.
ferc-2023:
  by: FERC
  year: 2023
  text: "*Improvements to Generator Interconnection Procedures and Agreements*, Order No. 2023, 184 FERC ¶ 61,054 (2023)."
ferc-2026-backstop:
  by: FERC, Docket ER26-3380
  text: Order on PJM’s backstop purchase, Docket ER26-3380, 196 FERC ¶ 61,245 (Sept. 29, 2026).
ferc-2026-curtailment:
  by: FERC, Docket ER26-3515
  text: Order on PJM’s proposal that new large loads bring capacity or be curtailed, Docket ER26-3515, 197 FERC ¶ 61,019 (Oct. 9, 2026).
gorman-2024:
  by: Gorman et al.
  year: 2024
  text: W. Gorman et al., “Grid connection barriers to renewable energy deployment in the United States,” *Joule*, 101791, 2024.
  doi: 10.1016/j.joule.2024.11.008
joskow-2008:
  by: Joskow
  year: 2008
  text: "P. L. Joskow, “Capacity payments in imperfect electricity markets: Need and design,” *Utilities Policy* 16(3):159–170, 2008."
  doi: 10.1016/j.jup.2007.10.003
monitor-2025:
  by: PJM’s market monitor
  year: 2025
  text: Comments of PJM’s market monitor, FERC Docket RM26-4 (Nov. 25, 2025).
norris-2025:
  by: Norris et al.
  year: 2025
  text: "T. H. Norris, T. Profeta, D. Patino-Echeverri and A. Cowie-Haskell, “Rethinking Load Growth: Assessing the Potential for Integration of Large Flexible Loads in US Power Systems,” Nicholas Institute, Duke University, NI R 25-01, 2025."
pjm-auction-2027:
  by: PJM on its 2027/28 auction, as cited by Liu and Mays
  text: PJM, on the results of its 2027/28 capacity auction.
pjm-reliability-2026:
  by: PJM on costs of entry, as cited by Liu and Mays
  text: PJM, on forward costs of entry, drawing on studies by Brattle and GridLab.
pjm-manual-18:
  by: PJM Manual 18
  text: "PJM Manual 18: PJM Capacity Market, sections 3.4 and 8.4A."
shu-2023:
  by: Shu and Mays
  year: 2023
  text: "H. Shu and J. Mays, “Beyond capacity: Contractual form in electricity reliability obligations,” *Energy Economics*, 106943, 2023."
  doi: 10.1016/j.eneco.2023.106943
white-house-2026:
  by: The White House, as cited by Liu and Mays
  text: The White House, Ratepayer Protection Pledge.
zhao-2018:
  by: Zhao, Zheng and Litvinov
  year: 2018
  text: F. Zhao, T. Zheng and E. Litvinov, “Constructing Demand Curves in Forward Capacity Market,” *IEEE Transactions on Power Systems* 33(1):525–535, 2018.
  doi: 10.1109/TPWRS.2017.2686785
zuo-2025:
  by: Zuo, Macey and Mays
  year: 2025
  text: K. X. Zuo, J. C. Macey and J. Mays, “Revisiting capacity market fundamentals,” *Energy Economics* 150, 2025.
