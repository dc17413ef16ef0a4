"""The jobs behind the commands. Only these join the other packages."""
