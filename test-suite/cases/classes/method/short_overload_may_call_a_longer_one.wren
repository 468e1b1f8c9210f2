//@ rule: calls.signature.arity
class Pad {
  static left(text) { left(text, 4) }
  static left(text, width) { left(text, width, ".") }
  static left(text, width, fill) { fill * (width - text.count) + text }
}
System.print(Pad.left("7")) //> ...7
System.print(Pad.left("7", 2)) //> .7
System.print(Pad.left("7", 3, "0")) //> 007
