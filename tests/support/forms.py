"""A page's form as a browser would submit it."""

from django.http import QueryDict
from lxml import html


def submitted(markup, changes=None):
    page = html.fromstring(markup if isinstance(markup, str) else markup.content.decode())
    form = next(iter(page.xpath("//form[@data-editor]")), page)
    data = QueryDict(mutable=True)
    for control in form.xpath(".//input[@name] | .//select[@name] | .//textarea[@name]"):
        if control.tag == "select":
            chosen = control.xpath("option[@selected]") or control.xpath("option")
            data.appendlist(control.name, chosen[0].get("value") if chosen else "")
        elif control.tag == "textarea":
            data.appendlist(control.name, (control.text or "").removeprefix("\n"))
        elif control.type != "checkbox" or control.checked:
            data.appendlist(control.name, control.get("value", ""))
    for name, value in (changes or {}).items():
        assert name in data or name.startswith("@") or name.endswith("@on"), f"the form has no {name}"
        data[name] = value
    return data


def post(client, address, data):
    return client.post(address, data.urlencode(), "application/x-www-form-urlencoded")


def text_of(response):
    return " ".join(html.fromstring(response.content.decode()).text_content().split())
