//@ rule: newlines.class.signature
class Drawer {
  [key] //! compile error
    =(item) { item }
}
