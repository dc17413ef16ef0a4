"use strict";
// Finding and decrypting one student's handout. grader/html/sealing.py is the other half.

// An identifier without case, accents, spaces or leading zeros. `login` in grader/run/logins.py must agree.
function login(typed) {
  return typed
    .normalize("NFKD")
    .replace(/[\p{Z}\p{Cc}\p{Cf}\u0300-\u036f]/gu, "")
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/\p{Pd}/gu, "-")
    .toUpperCase()
    .toLowerCase()
    .replace(/^[#'"<>]+|[#'"<>]+$/g, "")
    .replace(/^0+(?=\d+$)/, "");
}

// Unicode keeps each script's digits in a run of ten, from zero.
function digitValue(digit) {
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0) - before - 1))) before++;
  return before % 10;
}

function bytes(base64) {
  const text = atob(base64), result = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) result[i] = text.charCodeAt(i);
  return result;
}

// What is inside the one sealed text that this key opens, or null.
async function unseal(rawKey, sealedTexts) {
  const key = await crypto.subtle.importKey("raw", rawKey, "AES-GCM", false, ["decrypt"]);
  const attempts = sealedTexts
    .map(bytes)
    .map((sealed) => crypto.subtle.decrypt({ name: "AES-GCM", iv: sealed.subarray(0, 12) }, key, sealed.subarray(12)));
  return Promise.any(attempts).catch(() => null);
}

async function unsealJson(rawKey, sealedTexts) {
  const compressed = await unseal(rawKey, sealedTexts);
  if (!compressed) throw new Error("the file is damaged");
  return new Response(new Response(compressed).body.pipeThrough(new DecompressionStream("deflate"))).json();
}

// The handout that this identifier opens, or null.
async function openHandout(data, typed) {
  if (!login(typed)) return null;
  const password = new TextEncoder().encode(login(typed));
  const derived = await crypto.subtle.deriveBits(
    { name: "PBKDF2", hash: "SHA-256", salt: bytes(data.salt), iterations: data.rounds },
    await crypto.subtle.importKey("raw", password, "PBKDF2", false, ["deriveBits"]),
    256,
  );
  const key = await unseal(derived, data.keys);
  if (!key) return null;
  const handout = await unsealJson(key, data.handouts);
  const common = await unsealJson(bytes(handout.classKey), [data.common]);
  const html = handout.pieces.map((piece) => (typeof piece === "number" ? common[piece] : piece)).join("");
  return { ...handout, html };
}
