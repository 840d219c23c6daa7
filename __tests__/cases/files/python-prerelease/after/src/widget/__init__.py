"""
__version__ = "1.2.3"
"""
# __version__ = "1.2.3"
__version__: str = '1.3.0rc0'
