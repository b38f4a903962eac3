"""Cross-sections: the catalogue, the built-up shapes and their properties."""

from apps.steel.sections.field import SectionField, profile_input, section_input
from apps.steel.sections.rolled import rolled_section
from apps.steel.sections.section import Section

__all__ = ["Section", "SectionField", "profile_input", "rolled_section", "section_input"]
