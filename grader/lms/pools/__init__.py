"""Practice questions for the quiz of an LMS, which marks them by itself."""
