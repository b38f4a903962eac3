"""Loads to Mabhas 6 and Standard 2800: dead, live, snow, wind, earthquake, drift and their combinations."""
