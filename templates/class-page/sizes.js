// Whether an answer has the wrong number of bits or items, judged by its public form alone.
// Only plain spellings are counted. Of any other this says nothing, because the grader reads many more.

const PLAIN_ITEMS = {
  integer: /^[-+]?\d+$/,
  fraction: /^[-+]?\d+(\/\d+)?$/,
  real: /^[-+]?\d+(\.\d+)?(e[-+]?\d+)?$/i,
  element: /^([01]|[aα](\^\d+)?)$/,
  yesno: /^(yes|no)$/i,
};

const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;
const miscount = (found, wanted, noun) =>
  found === wanted ? "" : `This has ${count(found, noun)}, but there should be ${wanted}.`;
const bitCount = (text) => text.replace(/[^01]/g, "").length;
const sizeOf = (form) => (form.labels ? form.labels.length : form.length);
// A form with no options is written as its name. Items are whole numbers unless the form says otherwise.
const fullForm = (form = "integer") => (typeof form === "string" ? { type: form } : form);

function sizeFault(form, typed) {
  const text = typed.normalize("NFKC").replace(/−/g, "-").trim();
  const check = { bits: bitsFault, vector: listFault, set: listFault, matrix: matrixFault }[form.type];
  return check && text && sizeOf(form) ? check(form, text) : "";
}

function bitsFault(form, text) {
  const bare = text.replace(/^\[(.*)\]$|^\((.*)\)$|^0b([01\s]{4,})$/s, "$1$2$3");
  if (/^0x[\da-f]+$/i.test(text)) {
    const needed = BigInt(text).toString(2).length;  // Zeros at the left may be added or left out.
    return needed > form.length ? miscount(needed, form.length, "bit") : "";
  }
  if (!form.show && /^[01]*[2-9]\d*$/.test(text)) return "Bits are 0 or 1.";
  if (!/^[01][01\s,_|]*$/.test(bare)) return "";
  const found = bitCount(bare);
  const hexDigits = Math.ceil(form.length / 4);
  const isHex = form.show === "hex" && (found === hexDigits || (bare !== text && found < hexDigits));
  const isConstant = found === 1 && (bare[0] === "0" || form.show === "polynomial");
  return isHex || isConstant ? "" : miscount(found, form.length, "bit");
}

function listFault(form, text) {
  const items = fullForm(form.items), wanted = sizeOf(form);
  const words = text.replace(/^[[({](.*)[\])}]$/s, "$1").split(/[\s,;]+/).filter(Boolean);
  if (!words.length) return "";
  if (items.type === "bits") return wordsFault(items, words, wanted, form.type === "set");
  const isPlain = (word) => (items.type === "choice" ? items.of?.includes(word) : PLAIN_ITEMS[items.type]?.test(word));
  const runsTogether = words.length === 1 && /^\d+$/.test(words[0]) && words[0].length === wanted;
  const decimalComma = ["real", "fraction"].includes(items.type) && /\d,\d/.test(text) && !text.includes(".");
  if (!words.every(isPlain) || runsTogether || decimalComma) return "";
  if (form.type === "set" && words.length > wanted) {  // A member that is repeated counts once.
    return items.type === "integer" ? miscount(new Set(words.map(Number)).size, wanted, "different item") : "";
  }
  return miscount(words.length, wanted, "item");
}

// Spaces may separate words of bits, or group the bits of one word.
function wordsFault(items, words, wanted, isSet) {
  if (!items.length || items.show || words.some((word) => /[^01]/.test(word))) return "";
  if (words.every((word) => word.length === items.length)) {
    return miscount(isSet ? new Set(words).size : words.length, wanted, items.length === 1 ? "bit" : "word");
  }
  const found = bitCount(words.join(""));
  const mayFit = isSet ? found % items.length === 0 && found >= wanted * items.length : found === wanted * items.length;
  if (mayFit || (items.length > 1 && words.includes("0"))) return "";
  if (items.length === 1) return miscount(found, wanted, "bit");
  return `This has ${count(found, "bit")}, but there should be ${count(wanted, "word")} of ${items.length} bits.`;
}

function matrixFault(form, text) {
  if (!form.width || !/^[01\s,;[\]]+$/.test(text)) return "";
  const rows = text.split(text.replace(/;$/, "").includes(";") ? ";" : "\n").map(bitCount).filter(Boolean);
  const unclearRows = rows.length === 1 || text.includes("[") || (text.includes(";") && text.includes("\n"));
  if (!unclearRows) {
    const row = rows.findIndex((bits) => bits !== form.width);
    if (row < 0) return miscount(rows.length, form.length, "row");
    return `Row ${row + 1} has ${count(rows[row], "bit")}, but there should be ${form.width}.`;
  }
  if (bitCount(text) === form.length * form.width) return "";
  return `This has ${count(bitCount(text), "bit")}, but there should be ${count(form.length, "row")} of ${form.width}.`;
}

// `rows` holds the text of each box of a table.
function gridFault(form, rows) {
  for (const [r, row] of rows.entries()) {
    for (const [c, text] of row.entries()) {
      const fault = sizeFault(fullForm(form.columns?.[c] ?? form.items), text);
      if (fault) return `Row ${r + 1}, column ${c + 1}: ${fault}`;
    }
  }
  const cells = rows.flat(), filled = cells.filter((text) => text.trim()).length;
  return filled && filled < cells.length ? `You have filled ${filled} of the ${cells.length} boxes.` : "";
}
