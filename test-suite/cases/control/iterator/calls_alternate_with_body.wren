//@ rule: control.iterator.calls
class Traced {
  construct new() {}
  iterate(at) {
    System.print("iterate %(at)")
    return at == null ? "p" : at == "p" && "q"
  }
  iteratorValue(at) {
    System.print("value %(at)")
    return at + at
  }
}
for (item in Traced.new()) System.print("body %(item)")
//> iterate null
//> value p
//> body pp
//> iterate p
//> value q
//> body qq
//> iterate q
