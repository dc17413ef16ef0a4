"""What printing and reading a handout must agree on: the fields' names, the corner codes and the page map."""
