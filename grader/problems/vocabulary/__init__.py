from grader.topics import vocabulary

__all__ = ["vocabulary"]
