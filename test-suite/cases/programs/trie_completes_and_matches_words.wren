//@ rule: calls.named.result, list.slice.empty-at-end
// A prefix tree over code points, with children kept in order so that completions come out sorted.
class Trie {
  construct new() {
    _codes = []
    _children = {}
    _uses = 0
  }
  uses { _uses }
  use() { _uses = _uses + 1 }
  [code] { _children[code] }

  grow(code) {
    if (!this[code]) {
      _codes.insert(_codes.count {|other| other < code }, code)
      _children[code] = Trie.new()
    }
    return this[code]
  }
  add(word) { word.codePoints.reduce(this) {|node, code| node.grow(code) }.use() }
  find(prefix) { prefix.codePoints.reduce(this) {|node, code| node && node[code] } }
  size { _children.values.reduce(1) {|sum, child| sum + child.size } }

  branches(visit) {
    for (code in _codes) visit.call(String.fromCodePoint(code), this[code])
  }
  collect(word, into) {
    if (_uses > 0) into.add(word)
    branches {|char, child| child.collect(word + char, into) }
    return into
  }
  complete(prefix) {
    var node = find(prefix)
    return node ? node.collect(prefix, []) : []
  }

  match(pattern) { match(pattern.toList, "", []) }
  match(chars, word, into) {
    if (chars.isEmpty) {
      if (_uses > 0) into.add(word)
    } else {
      branches {|char, child|
        if (chars[0] == "?" || chars[0] == char) child.match(chars[1..-1], word + char, into)
      }
    }
    return into
  }
}

var menu = Trie.new()
for (word in "pâté pear peas pea plum peat pea pate leek".split(" ")) menu.add(word)
System.print(menu.complete("pe")) //> [pea, pear, peas, peat]
System.print(menu.complete("")) //> [leek, pate, pea, pear, peas, peat, plum, pâté]
System.print(menu.complete("plums")) //> []
System.print(menu.match("p?t?")) //> [pate, pâté]
System.print(menu.match("?e??")) //> [leek, pear, peas, peat]
System.print([menu.find("pea").uses, menu.find("pe").uses, menu.find("kale")]) //> [2, 0, null]
System.print(menu.size) //> 20
