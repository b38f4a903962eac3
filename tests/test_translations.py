import re

import pytest

from config.catalogues import CATALOGUE, catalogues
from scripts.translations import messages_in, packages, translations_in

PLACEHOLDER = re.compile(r"\{\w+\}|%\(\w+\)s")


@pytest.mark.parametrize("package", packages(), ids=lambda package: package.name)
def test_every_message_has_its_persian(package):
    persian = translations_in(package / CATALOGUE)
    assert [message for message in messages_in(package) if message not in persian] == []
    for message, translation in persian.items():
        assert set(PLACEHOLDER.findall(translation)) == set(PLACEHOLDER.findall(message)), message
        assert not re.search("[يك]", translation), "Arabic letters"


def test_catalogues_agree_on_the_messages_that_they_share():
    """Django merges them, so one app's translation would silently replace another's."""
    seen = {}
    for catalogue in catalogues():
        for message, translation in translations_in(catalogue).items():
            seen.setdefault(message, {})[translation] = catalogue.parents[3].name
    assert {message: versions for message, versions in seen.items() if len(versions) > 1} == {}
