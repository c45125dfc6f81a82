"""A module for each way in which radar and gauges can disagree."""
