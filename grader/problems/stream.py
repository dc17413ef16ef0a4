from grader.authoring import Stream

__all__ = ["Stream"]
