"""Echo that is no rain, and rain that the beam cannot see."""
