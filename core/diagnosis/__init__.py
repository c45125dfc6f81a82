"""Radar and gauges measure the same rain, so each can vouch for how the other was read."""
