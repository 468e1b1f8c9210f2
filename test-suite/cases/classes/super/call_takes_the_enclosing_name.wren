//@ rule: classes.super.unnamed
class Printer {
  page(text) { "[" + text + "]" }
}
class Duplex is Printer {
  construct new() {}
  page(text) { super(text) + super("back") }
}
System.print(Duplex.new().page("front")) //> [front][back]
