//@ rule: grammar.block.no-statement-in-expression-body
class Roll {
  read(names) { for (name in names) System.print(name) } //! compile error
}
