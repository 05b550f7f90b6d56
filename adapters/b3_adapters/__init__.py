"""The protocol between the suite and an implementation, its transports, and ready adapters."""

from b3_adapters.protocol.errors import InvalidParams, ProtocolError, Refused, Unsupported

__all__ = ["InvalidParams", "ProtocolError", "Refused", "Unsupported"]
