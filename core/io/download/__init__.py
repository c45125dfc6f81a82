"""Fetch the open radar and gauge data of weather services. Nothing else contacts the network."""
