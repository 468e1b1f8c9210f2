//@ rule: classes.constructor.bare-return
class Form {
  construct new(short) {
    _pages = 1
    if (short) return
    _pages = 9
  }
  pages { _pages }
}
System.print([Form.new(true).pages, Form.new(false).pages]) //> [1, 9]
