"""Who may use each route, by method. A method that is not named must be closed to everyone."""

OWNER = {"owner"}
DESIGNING_MEMBERS = OWNER | {"teammate"}
MEMBERS = DESIGNING_MEMBERS | {"read-only"}
REVIEWER = {"reviewer"}  # Of another firm; the project's revision was submitted to her.
PARTIES = MEMBERS | REVIEWER
FOUNDER = {"founder"}  # Of a third firm.
ADMINISTRATORS = FOUNDER | {"administrator"}  # The latter is of the owner's firm, but no member of the project.
OUTSIDERS = {"outsider", "other reviewer"}  # An engineer of the owner's firm, and the reviewer's colleague.
SIGNED_IN = PARTIES | ADMINISTRATORS | OUTSIDERS | {"other administrator"}
DESIGNERS = SIGNED_IN - {"read-only"}
ANYONE = SIGNED_IN | {"anonymous"}
NOBODY = set()


def get(who):
    return {"GET": who}


def post(who):
    return {"POST": who}


def page(readers, writers=None):
    return get(readers) | post(writers or readers)


def patch(who):
    return {"PATCH": who}


def delete(who):
    return {"DELETE": who}


ROUTES = {
    "health": get(ANYONE),
    "set_language": page(ANYONE),
    "accounts:first_account": page(NOBODY),
    "accounts:sign_in": page(ANYONE),
    "accounts:sign_out": post(NOBODY),  # It leaves everyone at the sign-in page, as a refusal does.
    "accounts:profile": page(SIGNED_IN),
    "accounts:password": page(SIGNED_IN),
    "accounts:firms": page(FOUNDER),
    "accounts:firm": page(ADMINISTRATORS),
    "accounts:add_person": page(ADMINISTRATORS),
    "accounts:person": page(ADMINISTRATORS),
    "accounts:reset_password": page(ADMINISTRATORS),
    "tokens:list": page(SIGNED_IN),
    "tokens:revoke": post(OWNER),
    "projects:list": get(SIGNED_IN),
    "projects:create": page(DESIGNERS),
    "projects:create_example": post(DESIGNERS),
    "projects:detail": get(MEMBERS),
    "projects:settings": page(MEMBERS, DESIGNING_MEMBERS),
    "projects:reshape_settings": post(MEMBERS),
    "projects:members": page(MEMBERS, OWNER),
    "projects:remove_member": post(OWNER),
    "projects:delete": post(OWNER),
    "projects:choose_type": get(DESIGNING_MEMBERS),
    "projects:add_calculation": post(DESIGNING_MEMBERS),
    "projects:upload_calculation": post(DESIGNING_MEMBERS),
    "projects:run_project": post(DESIGNING_MEMBERS),
    "projects:book": post(MEMBERS),
    "projects:sizing": get(MEMBERS),
    "projects:size_project": post(DESIGNING_MEMBERS),
    "projects:accept_sizes": post(DESIGNING_MEMBERS),
    "projects:export": get(MEMBERS),
    "projects:audit": page(MEMBERS, DESIGNING_MEMBERS),
    "projects:compare_editions": get(MEMBERS),
    "projects:calculation": page(MEMBERS, DESIGNING_MEMBERS),
    "projects:preview": post(MEMBERS),
    "projects:reshape": post(MEMBERS),
    "projects:link_values": get(MEMBERS),
    "projects:calculation_file": get(MEMBERS),
    "projects:copy_calculation": post(DESIGNING_MEMBERS),
    "projects:rename_calculation": post(DESIGNING_MEMBERS),
    "projects:move_calculation": post(DESIGNING_MEMBERS),
    "projects:delete_calculation": post(DESIGNING_MEMBERS),
    "projects:run": get(MEMBERS),
    "projects:run_download": get(MEMBERS),
    "projects:document": get(MEMBERS),
    "projects:job": get(MEMBERS),
    "projects:cancel_job": post(DESIGNING_MEMBERS),
    "projects:retry_job": post(DESIGNING_MEMBERS),
    "imports:tab": page(MEMBERS, DESIGNING_MEMBERS),
    "imports:add_missing": post(DESIGNING_MEMBERS),
    "imports:check": post(DESIGNING_MEMBERS),
    "imports:group_the_rest": post(DESIGNING_MEMBERS),
    "imports:move": post(DESIGNING_MEMBERS),
    "imports:fill_site": post(DESIGNING_MEMBERS),
    "imports:add_drift": post(DESIGNING_MEMBERS),
    "imports:preview": page(MEMBERS, DESIGNING_MEMBERS),
    "imports:discard": post(DESIGNING_MEMBERS),
    "imports:group": page(MEMBERS, DESIGNING_MEMBERS),
    "imports:add_calculation": post(DESIGNING_MEMBERS),
    "imports:delete_group": post(DESIGNING_MEMBERS),
    "imports:confirm_inputs": post(DESIGNING_MEMBERS),
    "books:tab": page(MEMBERS),
    "books:cover": post(DESIGNING_MEMBERS),
    "books:logo": get(MEMBERS),
    "books:firm_logo": page(ADMINISTRATORS | {"other administrator"}),
    "books:firm_logo_picture": get(MEMBERS | {"administrator", "outsider"}),  # Only their firm has one.
    "books:add_note": post(DESIGNING_MEMBERS),
    "books:note": page(DESIGNING_MEMBERS),
    "books:note_picture": get(MEMBERS),
    "reviews:verify": page(ANYONE),
    "reviews:inbox": get(SIGNED_IN),
    "reviews:checklist": page(REVIEWER | ADMINISTRATORS | {"other reviewer", "other administrator"}),
    "reviews:import": post(DESIGNERS),
    "reviews:project": page(MEMBERS, DESIGNING_MEMBERS),
    "reviews:attach": post(DESIGNING_MEMBERS),
    "reviews:attachment": get(MEMBERS),
    "reviews:detach": post(DESIGNING_MEMBERS),
    "reviews:revision": get(PARTIES),
    "reviews:comment": post(REVIEWER),
    "reviews:reply": post(DESIGNING_MEMBERS | REVIEWER),
    "reviews:settle": post(REVIEWER),
    "reviews:answer": post(REVIEWER),
    "reviews:decide": post(REVIEWER),
    "reviews:recompute": post(PARTIES),
    "reviews:log": get(PARTIES),
    "reviews:pdf": get(PARTIES),
    "reviews:letter": get(PARTIES),
    "reviews:export": get(PARTIES),
    "reviews:revision_attachment": get(PARTIES),
    "reviews:calculation": get(PARTIES),
    "reviews:try": get(PARTIES),
    "reviews:preview": post(PARTIES),
    "reviews:reshape": post(PARTIES),
    "api:schema": get(ANYONE),
    "api:me": get(SIGNED_IN),
    "api:limits": get(SIGNED_IN),
    "api:types": get(SIGNED_IN),
    "api:type": get(SIGNED_IN),
    "api:calculate": post(SIGNED_IN),
    "api:projects": page(SIGNED_IN, DESIGNERS),
    "api:settings_schema": get(SIGNED_IN),
    "api:import_project": post(DESIGNERS),
    "api:project": get(MEMBERS) | patch(DESIGNING_MEMBERS) | delete(OWNER),
    "api:export_project": get(MEMBERS),
    "api:colleagues": get(OWNER),
    "api:members": page(MEMBERS, OWNER),
    "api:member": delete(OWNER),
    "api:calculations": page(MEMBERS, DESIGNING_MEMBERS),
    "api:calculation": get(MEMBERS) | patch(DESIGNING_MEMBERS) | delete(DESIGNING_MEMBERS),
    "api:copy_calculation": post(DESIGNING_MEMBERS),
    "api:calculation_file": get(MEMBERS),
    "api:run_project": post(DESIGNING_MEMBERS),
    "api:run_calculation": post(DESIGNING_MEMBERS),
    "api:runs": get(MEMBERS),
    "api:run": get(MEMBERS),
    "api:run_download": get(MEMBERS),
    "api:size_project": post(DESIGNING_MEMBERS),
    "api:size_calculation": post(DESIGNING_MEMBERS),
    "api:proposals": get(MEMBERS),
    "api:accept_proposals": post(DESIGNING_MEMBERS),
    "api:jobs": get(MEMBERS),
    "api:job": get(MEMBERS),
    "api:cancel_job": post(DESIGNING_MEMBERS),
    "api:retry_job": post(DESIGNING_MEMBERS),
    "api:imports": page(MEMBERS, DESIGNING_MEMBERS),
    "api:import": get(MEMBERS) | delete(DESIGNING_MEMBERS),
    "api:confirm_import": post(DESIGNING_MEMBERS),
    "api:groups": page(MEMBERS, DESIGNING_MEMBERS),
    "api:missing_calculations": post(DESIGNING_MEMBERS),
    "api:coverage": get(MEMBERS),
    "api:group": get(MEMBERS) | patch(DESIGNING_MEMBERS) | delete(DESIGNING_MEMBERS),
    "api:group_members": post(DESIGNING_MEMBERS),
    "api:group_calculations": post(DESIGNING_MEMBERS),
    "api:confirm_inputs": post(DESIGNING_MEMBERS),
    "api:documents": page(MEMBERS),
    "api:document": get(MEMBERS),
    "api:attachments": page(MEMBERS, DESIGNING_MEMBERS),
    "api:attachment": get(MEMBERS) | delete(DESIGNING_MEMBERS),
    "api:reviewers": get(DESIGNING_MEMBERS),
    "api:project_revisions": page(MEMBERS, DESIGNING_MEMBERS),
    "api:revisions": get(SIGNED_IN),
    "api:revision": get(PARTIES),
    "api:revision_calculations": get(PARTIES),
    "api:revision_calculation": get(PARTIES),
    "api:revision_attachments": get(PARTIES),
    "api:revision_attachment": get(PARTIES),
    "api:revision_book": get(PARTIES),
    "api:export_revision": get(PARTIES),
    "api:recompute": post(PARTIES),
    "api:comments": page(PARTIES, REVIEWER),
    "api:comment": patch(REVIEWER),
    "api:replies": post(DESIGNING_MEMBERS | REVIEWER),
    "api:checklist": get(PARTIES) | patch(REVIEWER),
    "api:decision": post(REVIEWER),
    "api:letter": get(PARTIES),
    "api:log": get(PARTIES),
}
