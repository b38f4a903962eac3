"""A seeded, bounded run of schemathesis, against a server on loopback that has real data in it."""

import random

import schemathesis
from hypothesis import Phase, given, settings
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from apps.engine.inputs.paths import with_path
from apps.engine.registry import all_types
from tests.api.world import furnish
from tests.support.cases import leaves

CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
FOR_THE_REVIEWER = ("add_comment", "settle_comment", "answer_checklist", "decide")
EXAMPLES = 4  # For each operation that takes a body or a query: so many valid ones, and so many invalid.


def fuzz(operation, mode, ids, caller):
    path = {parameter.name: ids[parameter.name] for parameter in operation.path_parameters}

    @settings(max_examples=EXAMPLES if operation.body or operation.query else 1, phases=[Phase.generate])
    @given(operation.as_strategy(generation_mode=mode, path_parameters=path, headers=caller.headers))
    def answers_as_described(case):
        case.call_and_validate(checks=CHECKS)

    answers_as_described()


def test_no_request_gets_a_server_error_or_an_undescribed_answer(live_server, people, api, desk, settings):
    settings.API_REQUESTS_PER_MINUTE = 10**6
    ids = furnish(api, desk, [people.engineer("teammate").pk])
    schema = schemathesis.openapi.from_url(f"{live_server.url}/api/v1/schema/")
    operations = [found.ok() for found in schema.get_all_operations()]
    # What deletes goes last, the project itself last of all.
    for operation in sorted(operations, key=lambda own: (own.method == "delete", -len(own.path))):
        caller = desk if operation.definition.raw["operationId"] in FOR_THE_REVIEWER else api
        fuzz(operation, GenerationMode.POSITIVE, ids, caller)
        if operation.body or operation.query:
            fuzz(operation, GenerationMode.NEGATIVE, ids, caller)
    api.refused(404, "GET", f"projects/{ids['project_id']}/")


JUNK = [None, True, -1, 10**400, 1e308, float("nan"), "", "\0\ud800", "x" * 5000, [], [[None]], {}, {"a": {"": []}}]


def test_junk_within_a_calculation_is_refused_or_stored_so_that_all_still_opens(api, at, browser):
    """To schemathesis, inputs are any object, so it never gets past their first unknown key."""
    chance = random.Random(1)
    for kind in chance.sample([own for own in all_types() if own.analyses is None], 2):
        made = api.post(f"{at}/calculations/", {"type": kind.name})
        path, places = f"calculations/{made['id']}/", [*kind.inputs.fields, *dict(leaves(made["inputs"]))]
        for junk in JUNK:
            inputs = with_path(made["inputs"], chance.choice(places), junk)
            assert api.send("POST", "calculate/", {"type": kind.name, "inputs": inputs}).status_code in (200, 400)
            for change in ({"inputs": inputs}, {"claimed": {"F_y": junk}}, {"links": {places[0]: {"source": junk}}}):
                answer = api.send("PATCH", path, {"version": made["version"], **change})
                assert answer.status_code in (200, 400)
                made["version"] += answer.status_code == 200
        api.finish(f"{path}run/")
        assert browser.get(f"/{path}").status_code == 200
    api.get(f"{at}/export/")
