import re


def filename(title: str, extension: str) -> str:
    """One that Windows takes too."""
    return re.sub(r'[\x00-\x1f\\/:*?"<>|\s]+', " ", title)[:120].strip(" .") + f".{extension}"
