from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils.crypto import get_random_string

from apps.accounts import services
from apps.accounts.models import Role, User

UNMISTAKABLE = "abcdefghjkmnpqrstuvwxyz23456789"


class Command(BaseCommand):
    help = "Print a temporary password for someone whom no administrator can help."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username", nargs="?", help="default: the founder")
        parser.add_argument("--founder", action="store_true", help="also make this person the founder")

    def handle(self, *args: Any, username: str | None, founder: bool, **options: Any) -> None:
        person = (User.objects.filter(username=username) if username else User.objects.filter(is_founder=True)).first()
        if person is None:
            names = User.objects.filter(role=Role.ADMINISTRATOR).values_list("username", flat=True)
            raise CommandError(f"There is no such account. The administrators are: {', '.join(names) or 'none yet'}.")
        if founder:
            services.make_founder(person)
        elif not person.is_active:
            raise CommandError(f"{person.username} may not sign in. An administrator can allow it again.")
        password = get_random_string(14, UNMISTAKABLE)
        services.set_password(person, password, temporary=True)
        self.stdout.write(f"Sign in as {person.username} with the temporary password {password}")
