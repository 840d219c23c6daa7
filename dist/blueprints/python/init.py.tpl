__version__ = "0.1.0"


def greet(name: str = "world") -> str:
    return f"Hello, {name}!"
