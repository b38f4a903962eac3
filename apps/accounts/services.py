from collections.abc import Sequence

from django.db import IntegrityError, transaction
from django.dispatch import Signal

from apps.accounts.attempts import forget_attempts
from apps.accounts.models import Firm, Role, User
from apps.engine.errors import Refusal
from apps.engine.text import _

# Sent with `person`. Whoever had her old password may have made other ways in, which must close too.
password_was_reset = Signal()


def create_first_account(user: User, firm_name: str) -> bool:
    """Make this unsaved user the installation's administrator, unless somebody else got there first."""
    try:
        with transaction.atomic():
            if User.objects.exists():
                return False
            user.firm = Firm.objects.create(name=firm_name or str(user))
            user.role, user.is_superuser, user.is_founder = Role.ADMINISTRATOR, True, True
            user.save()
    except IntegrityError:
        return False
    return True


def add_person(person: User, firm: Firm) -> None:
    person.firm, person.must_change_password = firm, True
    person.save()


@transaction.atomic
def save_person(person: User, fields: Sequence[str]) -> None:
    """Raises a Refusal if that would leave the firm, or the installation, with nobody to manage it."""
    Firm.objects.select_for_update().get(pk=person.firm_id)  # Two administrators may be demoting each other.
    if not (person.is_administrator and person.is_active):
        administrators = User.objects.filter(firm=person.firm, role=Role.ADMINISTRATOR, is_active=True)
        if list(administrators) == [person]:
            raise Refusal("role", _("This is the firm's last administrator. Appoint another first."))
        if person.is_founder:
            raise Refusal("role", _("The founder manages the firms, and so stays an administrator."))
    person.save(update_fields=fields)


@transaction.atomic
def set_password(person: User, password: str, *, temporary: bool) -> None:
    """It also ends her sessions, and any pause on her signing in."""
    person.set_password(password)
    person.must_change_password = temporary
    person.save(update_fields=["password", "must_change_password"])
    forget_attempts(person.username)
    if temporary:
        password_was_reset.send(User, person=person)


@transaction.atomic
def make_founder(person: User) -> None:
    User.objects.filter(is_founder=True).update(is_founder=None, is_superuser=False)
    User.objects.filter(pk=person.pk).update(
        is_founder=True, is_superuser=True, is_active=True, role=Role.ADMINISTRATOR
    )
