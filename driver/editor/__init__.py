"""The language server. server.py speaks the protocol, and workspace.py decides what to check and when."""
