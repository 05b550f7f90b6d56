"""From settings to a connection."""

import os

from b3_adapters.specs import connect
from b3_adapters.transports.connection import Connection, TlsFiles
from b3_conformance.model.settings import Settings
from b3_reference import Rules


def connection_to(settings: Settings, rules: Rules) -> Connection:
    """`rules` are for the reference, if that is the adapter."""
    password = os.environ.get("B3_CLIENT_KEY_PASSWORD", "")
    tls = TlsFiles(settings.ca_cert, settings.client_cert, settings.client_key, password)
    return connect(settings.adapter, settings.timeout, settings.header_values(), rules, tls)
