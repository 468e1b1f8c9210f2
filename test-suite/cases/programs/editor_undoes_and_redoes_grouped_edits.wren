//@ rule: calls.named.result, string.iterate.sequence
// Each edit returns its own inverse, so undo and redo are one operation on two stacks.
class Splice {
  construct new(at, length, text) {
    _at = at
    _length = length
    _text = text
  }
  applyTo(chars) {
    var removed = (0..._length).map {|n| chars.removeAt(_at) }.join()
    var at = _at
    for (char in _text) {
      chars.insert(at, char)
      at = at + 1
    }
    return Splice.new(_at, _text.count, removed)
  }
}

class Batch {
  construct new(edits) { _edits = edits }
  applyTo(chars) {
    var inverses = []
    for (edit in _edits) inverses.insert(0, edit.applyTo(chars))
    return Batch.new(inverses)
  }
}

class Editor {
  construct new(text) {
    _chars = text.toList
    _past = []
    _future = []
  }
  toString { _chars.join() }
  [span] { _chars[span].join() }
  [span]=(text) {
    _past.add(Splice.new(span.from, span.count, text).applyTo(_chars))
    _future.clear()
  }

  travel(from, to) {
    if (!from.isEmpty) to.add(from.removeAt(-1).applyTo(_chars))
    return this
  }
  undo() { travel(_past, _future) }
  redo() { travel(_future, _past) }

  together(body) {
    var mark = _past.count
    body.call()
    var inverses = []
    while (_past.count > mark) inverses.add(_past.removeAt(-1))
    _past.add(Batch.new(inverses))
    return this
  }
  replaceAll(old, new) {
    return together {
      var at = 0
      while (at + old.count <= _chars.count) {
        var span = at...at + old.count
        var found = this[span] == old
        if (found) this[span] = new
        at = at + (found ? new.count : 1)
      }
    }
  }
}

var editor = Editor.new("tea for two, tea for me")
editor[8..10] = "ten"
editor[0...0] = "hot "
System.print(editor) //> hot tea for ten, tea for me
System.print(editor.replaceAll("tea", "café")) //> hot café for ten, café for me
System.print(editor.undo()) //> hot tea for ten, tea for me
System.print(editor.undo().undo().undo()) //> tea for two, tea for me
System.print(editor.redo()) //> tea for ten, tea for me
editor.together {
  editor.replaceAll(" for ", "/")
  editor[0..2] = "ale"
}
System.print(editor.redo()) //> ale/ten, tea/me
System.print(editor.undo()) //> tea for ten, tea for me
System.print(editor.redo()) //> ale/ten, tea/me
