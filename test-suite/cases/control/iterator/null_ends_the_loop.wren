//@ rule: control.iterator.end
class Links {
  construct new(head) { _head = head }
  iterate(link) { link ? link[1] : _head }
  iteratorValue(link) { link[0] }
}
for (word in Links.new(["one", ["two", null]])) System.print(word)
//> one
//> two
