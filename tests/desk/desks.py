"""A graded course with its review page being served."""

import json
import queue
import threading
from contextlib import contextmanager, suppress
from http.client import HTTPConnection
from urllib.parse import urlsplit

import grader
from tests.course import PINNED, Course

PROOFS = PINNED + "  - {use: cdma-orthogonality, weights: {product: 4, complement_product: 1, proof: 3}}\n"


def graded(folder, sheets, assignment=PINNED, students=4):
    course = Course(folder, assignment, students)
    course.generate()
    course.grade(*(course.sheet(student, answers) for student, answers in sheets.items()))
    return course


class Client:
    def __init__(self, address):
        self.address, self.url, self.result = address, urlsplit(address), None

    def request(self, path, body=None, **headers):
        connection = HTTPConnection(self.url.netloc)
        path = path if path.startswith("/") else self.url.path + path
        method, data = ("GET", None) if body is None else ("POST", json.dumps(body))
        connection.request(method, path, data, {"Content-Type": "application/json", **headers})
        with connection.getresponse() as response:
            response.data = response.read()
        connection.close()
        return response

    def ask(self, path, body=None):
        return json.loads(self.request(path, body).data)

    def ids(self, kind=None):
        return [item["id"] for item in self.ask("items")["items"] if kind in (None, item["kind"])]

    def decide(self, *items, **choice):
        return self.ask("decide", {"items": items, **choice})


@contextmanager
def served(course):
    addresses = queue.Queue()

    def serve():
        result = grader.review(course.run, browser=False, ready=addresses.put)
        client.result = result

    thread = threading.Thread(target=serve, daemon=True)
    thread.start()
    client = Client(addresses.get(timeout=60))
    try:
        yield client
    finally:
        with suppress(OSError):
            client.ask("finish", {})
        thread.join(60)
        assert client.result is not None
