"""Reads what ETABS and SAP2000 export, and turns it into inputs. No database, request or task; see docs/etabs.md."""
