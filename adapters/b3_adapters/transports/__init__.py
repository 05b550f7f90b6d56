"""Both ends of the protocol: clients that ask an adapter, and servers that expose one."""
