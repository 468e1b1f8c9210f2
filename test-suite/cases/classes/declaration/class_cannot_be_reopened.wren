//@ rule: classes.declaration.ordinary-variable
class Shop {
  open() {}
}
class Shop { //! compile error
  close() {}
}
