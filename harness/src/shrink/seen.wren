// Writes down the value of an expression as source text, or nothing if it has no short spelling.
class Seen_ {
  static at(node, value) {
    __count = (__count || 0) + 1
    if (__count <= 20000) System.write("\x01%(node) %(spell(value, 0) || "")\x02")
    return value
  }

  static spell(value, depth) {
    if (value is Null || value is Bool) return "%(value)"
    if (value is Num) return number(value)
    if (value is String && value.bytes.count <= 200) return "\"%(value.map {|it| letter(it) }.join())\""
    if (value is Range) return joined("(", [value.from, value.to], value.isInclusive ? ".." : "...", ")", depth)
    if (depth == 3 || !(value is List || value is Map) || value.count > 30) return null
    if (value is List) return joined("[", value, ", ", "]", depth)
    var entries = value.map {|entry| joined("", [entry.key, entry.value], ": ", "", depth) }.toList
    return entries.contains(null) ? null : "{%(entries.join(", "))}"
  }

  static joined(opening, values, separator, closing, depth) {
    var texts = values.map {|value| spell(value, depth + 1) }.toList
    return texts.contains(null) ? null : opening + texts.join(separator) + closing
  }

  static number(value) {
    if (value.isNan) return "(0/0)"
    if (value.isInfinity) return "(%(value.sign)/0)"
    if (value != 0 && value.abs < 1e-280) return null
    // Printing keeps 14 digits.
    var rest = value - Num.fromString("%(value)")
    if (rest != 0) return "(%(value) + %(rest))"
    return 1 / value < 0 ? "(%(value))" : "%(value)"
  }

  static letter(text) {
    if ("\"\\\%".contains(text)) return "\\" + text
    var byte = text.bytes[0]
    if (text.bytes.count > 1 || (byte >= 32 && byte < 127)) return text
    return "\\x" + "0123456789abcdef"[byte >> 4] + "0123456789abcdef"[byte & 15]
  }
}
