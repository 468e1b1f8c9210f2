//@ rule: calls.named.result, errors.value.any, map.store.result
// Reads an INI-style file. A section may extend another, and faults are thrown as objects.
class Fault {
  construct new(line, reason) {
    _line = line
    _reason = reason
  }
  toString { "line %(_line): %(_reason)" }
}

class Section {
  construct new(parent) {
    _parent = parent
    _entries = {}
  }
  [key] { _entries.containsKey(key) ? _entries[key] : _parent && _parent[key] }
  [key]=(value) { _entries[key] = value }
}

class Settings {
  construct read(lines) {
    _sections = {}
    _faults = []
    for (index in 0...lines.count) {
      var reader = Fiber.new { readLine(index + 1, lines[index].split(";")[0].trim()) }
      reader.try()
      if (reader.error is Fault) _faults.add(reader.error)
    }
  }
  faults { _faults }
  [section, key] { _sections[section][key] }

  readLine(number, text) {
    var need = Fn.new {|value, reason| value || Fiber.abort(Fault.new(number, reason)) }
    if (text.isEmpty) return
    if (text.startsWith("[")) {
      need.call(text.endsWith("]"), "unclosed header")
      var names = text.trim("[]").split(":")
      var parent = names.count > 1 ? need.call(_sections[names[1]], "no section " + names[1]) : null
      _current = _sections[names[0]] = Section.new(parent)
      return
    }
    var equals = text.indexOf("=")
    need.call(equals > 0, "not a setting")
    need.call(_current, "outside any section")[text[0...equals].trimEnd()] = convert(text[equals + 1..-1].trim())
  }

  convert(text) {
    if (text == "on" || text == "off") return text == "on"
    if (text.contains(",")) return text.split(",").map {|part| convert(part.trim()) }.toList
    return Num.fromString(text) || text
  }
}

var settings = Settings.read([
  "stray = 1",
  "[base] ; shared by all",
  "port = 80",
  "cache = on",
  "",
  "[test:base]",
  "cache = off",
  "hosts = alpha, 7, on",
  "query = a=b",
  "[live:staging]",
  "[broken",
  "= 3"
])
System.print(settings["test", "port"] + 8000) //> 8080
System.print([settings["base", "cache"], settings["test", "cache"]]) //> [true, false]
System.print(settings["test", "hosts"].map {|host| host.type }.toList) //> [String, Num, Bool]
System.print([settings["test", "query"], settings["base", "query"]]) //> [a=b, null]
settings.faults.each {|fault| System.print(fault) }
//> line 1: outside any section
//> line 10: no section staging
//> line 11: unclosed header
//> line 12: not a setting
