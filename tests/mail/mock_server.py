"""A real SMTP server on loopback, which keeps what it is given."""

from __future__ import annotations

import asyncio
import email
import email.policy
import ssl
import threading

from aiosmtpd.smtp import SMTP, AuthResult

SENDER = "teacher@example.edu"


class MockServer:
    """`at_rcpt` and `at_data` may return a reply to give in place of the usual one, or "drop"."""

    def __init__(self, certificate=None, implicit=False, password=None, hidden_methods=()):
        self.mails, self.recipients, self.logins = [], [], []
        self.connections = 0
        self.password = password
        self.login_reply = None
        self.seconds_to_accept = 0
        self.at_rcpt = self.at_data = lambda address: None
        context = None
        if certificate:
            context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
            certificate.configure_cert(context)

        def protocol():
            self.connections += 1
            return SMTP(
                self,
                hostname="post.test",
                tls_context=None if implicit else context,
                require_starttls=bool(context) and not implicit,
                authenticator=self._authenticate,
                auth_require_tls=bool(context) and not implicit,
                auth_exclude_mechanism=hidden_methods,
                loop=self._loop,
            )

        self._loop = asyncio.new_event_loop()
        self._server = self._loop.run_until_complete(
            self._loop.create_server(protocol, "127.0.0.1", 0, ssl=context if implicit else None)
        )
        self.address = f"{'smtps://' * implicit}127.0.0.1:{self._server.sockets[0].getsockname()[1]}"
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._thread.start()

    def _authenticate(self, server, session, envelope, mechanism, data):
        self.logins.append((data.login.decode(), data.password.decode()))
        if self.login_reply:
            return AuthResult(success=False, handled=False, message=self.login_reply)
        return AuthResult(success=data.password.decode() == self.password, handled=False)

    async def auth_XOAUTH2(self, server, arguments):
        return AuthResult(success=False, handled=False)

    async def handle_MAIL(self, server, session, envelope, address, options):
        if self.password and not session.authenticated:
            return "530 Authentication required"
        envelope.mail_from = address
        return "250 OK"

    async def handle_RCPT(self, server, session, envelope, address, options):
        if reply := self.at_rcpt(address):
            return self._answer(server, reply)
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        reply = self.at_data(envelope.rcpt_tos[0])
        if reply in (None, "drop"):
            self.recipients += envelope.rcpt_tos
            self.mails.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        await asyncio.sleep(self.seconds_to_accept)
        return self._answer(server, reply or "250 OK")

    def _answer(self, server, reply):
        if reply == "drop":
            server.transport.abort()
        return reply

    def stop_listening(self):
        self._server.close()

    def close(self):
        async def finish():
            self._server.close()
            others = asyncio.all_tasks() - {asyncio.current_task()}
            for task in others:
                task.cancel()
            await asyncio.gather(*others, return_exceptions=True)

        asyncio.run_coroutine_threadsafe(finish(), self._loop).result()
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()
