"""Runs of worksheet steps that are declared more than once: those of a disc spring, and of a coil spring."""
