//@ rule: grammar.class.signature
class Drawer {
  [slot]=(item) {}
  [slot](item) {} //! compile error
}
