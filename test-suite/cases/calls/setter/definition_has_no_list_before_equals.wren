//@ rule: grammar.class.signature
class Table {
  [row]=(value) {}
  cell(row)=(value) {} //! compile error
}
