"""Encryption that a browser can undo with WebCrypto: PBKDF2-HMAC-SHA256 and AES-256-GCM.

`templates/class-page/opening.js` is the other half.
"""

from __future__ import annotations

import base64
import secrets
import zlib

from cryptography.hazmat.primitives.ciphers.aead import AESGCM
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.kdf.pbkdf2 import PBKDF2HMAC

ROUNDS = 100_000
_NONCE_BYTES = 12


def new_key() -> bytes:
    return AESGCM.generate_key(256)


def derived_key(password: str, salt: bytes) -> bytes:
    return PBKDF2HMAC(SHA256(), 32, salt, ROUNDS).derive(password.encode())


def as_text(data: bytes) -> str:
    return base64.b64encode(data).decode()


def seal(key: bytes, data: bytes) -> str:
    """A random nonce and then the ciphertext, in Base64."""
    nonce = secrets.token_bytes(_NONCE_BYTES)
    return as_text(nonce + AESGCM(key).encrypt(nonce, data, None))


def seal_compressed(key: bytes, text: str) -> str:
    return seal(key, zlib.compress(text.encode()))
