from django.test import Client

from apps.accounts.models import Firm, Role, User

PASSWORD = "a long test password"


class People:
    def __init__(self):
        self.firm = Firm.objects.create(name="Test firm")

    def engineer(self, username, role=Role.ENGINEER, firm=None):
        return User.objects.create_user(username, password=PASSWORD, role=role, firm=firm or self.firm)

    def session(self, user=None, language="en"):
        client = Client()
        client.cookies["django_language"] = language
        if user is not None:
            client.force_login(user)
        return client
