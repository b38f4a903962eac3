"""Every operation, tried as each kind of caller. Each answer must be as the OpenAPI document describes it."""

import jsonschema
from django.db import transaction

from apps.accounts.models import Role
from apps.api.endpoints.service import openapi
from apps.api.endpoints.types import example_file
from apps.engine.registry import get_type
from tests.api.world import C1, COLUMNS, Caller, furnish

OK = "ok"

# What the owner, a teammate, a read-only member, the reviewer, an outsider and a caller with no token each get.
RULES = {
    (OK, OK, OK, OK, OK, OK): "get_schema",
    (OK, OK, OK, OK, OK, 401): """
        get_me get_limits list_types get_type calculate get_settings_schema list_projects list_revisions""",
    (OK, OK, 403, OK, OK, 401): "create_project import_project",
    (OK, OK, OK, 404, 404, 401): """
        get_project export_project list_members list_calculations get_calculation get_calculation_file list_runs get_run
        download_from_run list_proposals list_jobs get_job list_attachments download_attachment
        list_project_revisions list_documents make_document download_document list_imports get_import list_groups
        get_group get_coverage""",
    (OK, OK, 403, 404, 404, 401): """
        change_project create_calculation change_calculation delete_calculation copy_calculation run_project
        run_calculation size_project size_calculation accept_proposals cancel_job retry_job add_attachment
        remove_attachment list_reviewers submit_revision start_import discard_import confirm_import create_group
        change_group delete_group move_members add_group_calculation add_missing_calculations confirm_inputs""",
    (OK, 403, 403, 404, 404, 401): "delete_project list_colleagues add_member remove_member",
    (OK, OK, OK, OK, 404, 401): """
        get_revision list_revision_calculations get_revision_calculation list_revision_attachments
        download_revision_attachment download_revision_book export_revision recompute_revision list_comments
        get_checklist download_letter list_events""",
    (OK, OK, 403, OK, 404, 401): "add_reply",
    (403, 403, 403, OK, 404, 401): "add_comment settle_comment answer_checklist decide",
}


def as_json_schema(part):
    """OpenAPI 3.0 has its own word for a value that may be null."""
    if not isinstance(part, dict):
        return part
    schema = {name: as_json_schema(member) for name, member in part.items()}
    return {"anyOf": [schema, {"type": "null"}]} if part.get("nullable") else schema


def requests_for(ids, owner, colleague):
    return {
        "calculate": {"body": example_file(get_type("steel.member"))},
        "create_project": {"body": {"name": "New"}},
        "import_project": {"file": ("p.mohaseb", owner.get(f"projects/{ids['project_id']}/export/"))},
        "change_project": {"body": {"version": 1, "name": "Other"}},
        "create_calculation": {"body": {"type": "steel.member"}},
        "change_calculation": {"body": {"version": 1, "title": "Other"}},
        "accept_proposals": {"body": {"calculations": [ids["calculation_id"]]}},
        "add_attachment": {"file": ("a.txt", b"text")},
        "submit_revision": {"body": {"reviewer": None}},
        "start_import": {"file": COLUMNS},
        "create_group": {"body": {"family": "column", "name": "New", "members": [C1]}},
        "move_members": {"body": {"members": [C1]}},
        "add_group_calculation": {"body": {"type": "steel.member"}},
        "confirm_inputs": {"body": {"version": 1}},
        "add_member": {"body": {"user": colleague.pk}},
        "add_reply": {"body": {"text": "Because"}},
        "add_comment": {"body": {"text": "Why?"}},
        "settle_comment": {"body": {"settled": True}},
        "answer_checklist": {"body": {"lines": [{"number": 1, "choice": "yes"}]}},
        "decide": {"body": {"approved": False, "reasons": "Thin"}},
    }


def test_every_operation_answers_each_caller_by_its_rule(people, api, desk):
    teammate, read_only = people.engineer("teammate"), people.engineer("reader", Role.READ_ONLY)
    outsider = people.engineer("outsider", Role.ADMINISTRATOR)
    ids = furnish(api, desk, [teammate.pk, read_only.pk])
    callers = (api, Caller.of(teammate), Caller.of(read_only), desk, Caller.of(outsider), Caller())
    requests, found = requests_for(ids, api, outsider), {}

    def status(caller, method, path, name):
        own = {"calculation_id": ids["grouped_calculation_id"]} if name == "confirm_inputs" else {}
        with transaction.atomic():
            response = caller.send(method.upper(), path.format(**ids | own), **requests.get(name, {}))
            transaction.set_rollback(True)
        described = openapi()["paths"][path][method]["responses"][str(response.status_code)]
        if json_answer := described.get("content", {}).get("application/json"):
            schema = as_json_schema({**json_answer["schema"], "components": openapi()["components"]})
            jsonschema.Draft202012Validator(schema).validate(response.json())
        return OK if response.status_code < 300 else response.status_code

    for path, operations in openapi()["paths"].items():
        for method, operation in operations.items():
            name = operation["operationId"]
            found[name] = tuple(status(caller, method, path, name) for caller in callers)
    assert found == {name: rule for rule, names in RULES.items() for name in names.split()}
    assert [len(Caller.of(outsider).rows(path)) for path in ("projects/", "revisions/")] == [0, 0]


def test_an_outsider_learns_nothing_from_a_bad_body(people, at):
    assert list(Caller.of(people.engineer("outsider")).refused(404, "PATCH", f"{at}/", b"{broken")) == ["path"]
