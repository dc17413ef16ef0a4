"""Finding and reading problem, assignment and plug-in files. `problems` takes only their text."""
