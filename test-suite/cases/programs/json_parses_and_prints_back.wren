//@ rule: calls.named.result
// A recursive-descent JSON reader. Objects keep their keys in order, so the text can be written back.
class Record {
  construct new() {
    _keys = []
    _values = {}
  }
  [key] { _values[key] }
  [key]=(value) {
    if (!_values.containsKey(key)) _keys.add(key)
    _values[key] = value
  }
  keys { _keys }
}

class Json {
  static parse(text) { Json.over(text).document() }
  static write(value) {
    if (value is String) return "\"" + value.replace("\"", "\\\"") + "\""
    if (value is List) return "[" + value.map {|item| write(item) }.join(",") + "]"
    if (value is Record) return "{" + value.keys.map {|key| write(key) + ":" + write(value[key]) }.join(",") + "}"
    return value.toString
  }

  construct over(text) {
    _text = text
    _at = 0
  }
  peek { _at < _text.count ? _text[_at] : "$" }
  next() { _text[(_at = _at + 1) - 1] }
  fail(wanted) { Fiber.abort("wanted %(wanted) at %(_at)") }
  accept(word) {
    while (peek == " ") next()
    if (!_text[_at..-1].startsWith(word)) return false
    _at = _at + word.count
    return true
  }
  expect(word) { accept(word) || fail(word) }
  document() {
    var result = value()
    return peek == "$" ? result : fail("the end")
  }
  value() {
    if (accept("null")) return null
    if (accept("true")) return true
    if (accept("false")) return false
    if (accept("\"")) return string()
    if (accept("[")) return items([], "]") {|list| list.add(value()) }
    if (accept("{")) return items(Record.new(), "}") {|record| member(record) }
    var start = _at
    while ("-.0123456789e".contains(peek)) next()
    return start < _at ? Num.fromString(_text[start..._at]) : fail("a value")
  }
  member(record) {
    var key = expect("\"") && string()
    expect(":")
    record[key] = value()
  }
  items(into, close, readOne) {
    if (accept(close)) return into
    readOne.call(into)
    while (accept(",")) readOne.call(into)
    return expect(close) && into
  }
  string() {
    var text = ""
    while (peek != "\"") {
      if (peek == "\\") next()
      text = text + next()
    }
    return next() && text
  }
}

var ship = Json.parse("{\"name\": \"The \\\"Wren\\\"\", \"masts\": [12.5, -3e2, []], \"sunk\": false, \"cat\": null}")
System.print(ship["name"]) //> The "Wren"
System.print(ship["masts"][0] * 2) //> 25
ship["sunk"] = true
System.print(Json.write(ship)) //> {"name":"The \"Wren\"","masts":[12.5,-300,[]],"sunk":true,"cat":null}
for (bad in ["[1 2]", "{\"a\" 1}", "[1,]", "7 7"]) System.print(Fiber.new { Json.parse(bad) }.try())
//> wanted ] at 3
//> wanted : at 5
//> wanted a value at 3
//> wanted the end at 1
