//@ rule: calls.setter.definition
class Table {
  [row]=(value) {}
  cell(row)=(value) {} //! compile error
}
