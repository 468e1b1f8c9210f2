//@ rule: newlines.statement.ends-when-complete
class Bell {
  static ring { System.print("getter") }
  static ring(times) { System.print("method") }
}
Bell.ring //> getter
(2)
