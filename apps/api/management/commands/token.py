from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.utils import translation

from apps.accounts.models import User
from apps.api.tokens import create_token
from apps.api.views import TokenForm
from apps.engine.errors import Refusal


class Command(BaseCommand):
    help = "Make, list or revoke a user's API tokens. A new token is printed once."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("action", choices=("create", "list", "revoke"))
        parser.add_argument("username")
        parser.add_argument("--name", default="command line", help="create: what the token is for")
        parser.add_argument("--id", type=int, help="revoke: the token's number, as listed")

    @translation.override("en")
    def handle(self, *args: Any, action: str, username: str, **options: Any) -> None:
        user = User.objects.filter(username=username).first()
        if user is None:
            raise CommandError(f"There is no user named {username}.")
        if action == "create":
            self.stdout.write(self._create(user, options["name"]))
        elif action == "list":
            for token in user.tokens.all():
                used = f"last used {token.last_used:%Y-%m-%d}" if token.last_used else "never used"
                self.stdout.write(f"{token.pk}\t{token.beginning}...\t{used}\t{token.name}")
        elif not user.tokens.filter(pk=options["id"]).delete()[0]:
            raise CommandError(f"--id: give the number of one of {username}'s tokens, as `token list` prints it.")

    def _create(self, user: User, name: str) -> str:
        form = TokenForm({"name": name})
        if not form.is_valid():
            raise CommandError(f"--name: {form.errors['name'][0]}")
        if not user.is_active:
            raise CommandError(f"{user.username} is deactivated.")
        try:
            return create_token(user, form.cleaned_data["name"])
        except Refusal as refusal:
            raise CommandError(str(refusal.problems[0].message)) from None
