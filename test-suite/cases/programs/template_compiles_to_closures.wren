//@ rule: calls.named.result, string.slice.empty-at-end
// Templates with <name>, <name|filter>, <#list>...</> and <^absent>...</> are compiled once and run many times.
var Filters = {
  "upper": Fn.new {|text| text.bytes.map {|b| String.fromByte(b >= 97 && b <= 122 ? b - 32 : b) }.join() },
  "initial": Fn.new {|text| text[0] + "." },
  "count": Fn.new {|items| items.count }
}

class Template {
  construct new(source) {
    _rest = source
    _render = block()
  }
  render(data) { _render.call([data]) }

  static find(scopes, name) {
    if (name == ".") return scopes[0]
    for (scope in scopes) {
      if (scope is Map && scope.containsKey(name)) return scope[name]
    }
  }

  upTo(mark) {
    var at = _rest.indexOf(mark)
    var text = at < 0 ? _rest : _rest[0...at]
    _rest = at < 0 ? "" : _rest[at + 1..-1]
    return text
  }

  block() {
    var parts = []
    while (true) {
      var text = upTo("<")
      parts.add {|scopes| text }
      var tag = upTo(">")
      if (tag == "" || tag == "/") break
      parts.add("#^".contains(tag[0]) ? section(tag[0], tag[1..-1]) : variable(tag.split("|")))
    }
    return Fn.new {|scopes| parts.map {|part| part.call(scopes) }.join() }
  }

  variable(words) {
    var filters = words.skip(1).map {|name| Filters[name] }.toList
    return Fn.new {|scopes| filters.reduce(Template.find(scopes, words[0])) {|value, action| action.call(value) } }
  }

  section(kind, name) {
    var body = block()
    return Fn.new {|scopes|
      var items = Template.find(scopes, name) || []
      if (kind == "^") return items.isEmpty ? body.call(scopes) : ""
      return items.map {|item| body.call([item] + scopes) }.join()
    }
  }
}

var roster = Template.new("<ship|upper> (<crew|count>):<#crew> <name|initial|upper><#jobs>+<.></></><^crew> adrift</>")
var crew = [{"name": "mo", "jobs": ["cook", "helm"]}, {"name": "ines"}]
System.print(roster.render({"ship": "Petrel", "crew": crew})) //> PETREL (2): M.+cook+helm I.
System.print(roster.render({"ship": "no. 9", "crew": []})) //> NO. 9 (0): adrift
var labels = Template.new("<#crew>[<name> of <ship>]</>")
System.print(labels.render({"ship": "Petrel", "crew": crew})) //> [mo of Petrel][ines of Petrel]
