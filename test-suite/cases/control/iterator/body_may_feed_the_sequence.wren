//@ rule: control.iterator.lazy
class Inbox {
  construct new(first) { _waiting = [first] }
  post(letter) { _waiting.add(letter) }
  iterate(at) { _waiting.count > 0 }
  iteratorValue(at) { _waiting.removeAt(0) }
}
var inbox = Inbox.new("re")
for (letter in inbox) {
  System.print(letter)
  if (letter.count < 5) inbox.post(letter + ":re")
}
//> re
//> re:re
