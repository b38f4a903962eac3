from django.db import IntegrityError, transaction

from apps.accounts.models import Firm, Role, User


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
