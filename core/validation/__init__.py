"""Judging methods: cross-validation, studies and simulated storms."""
