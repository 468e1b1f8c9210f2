//@ rule: calls.subscript.syntax
class Drawer {
  [slot]=(item) {}
  [slot](item) {} //! compile error
}
