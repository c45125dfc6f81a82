"""The formats of the WSR-88D radars, after NOAA's interface control documents."""
