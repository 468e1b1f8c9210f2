//@ rule: calls.signature.arity
class Pad {
  static left(text) { left(text, 5) }
  static left(text, width) { left(text, width, ".") }
  static left(text, width, fill) { fill * (width - text.count) + text }
}
System.print(Pad.left("ab")) //> ...ab
System.print(Pad.left("ab", 3)) //> .ab
