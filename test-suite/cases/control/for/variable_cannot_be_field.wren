//@ rule: grammar.statement.heads
class Walker {
  walk() {
    for (_step in 1..2) {} //! compile error
  }
}
