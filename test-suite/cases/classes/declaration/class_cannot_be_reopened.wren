//@ rule: variables.declare.other-forms, variables.duplicate.module
class Shop {
  open() {}
}
class Shop { //! compile error
  close() {}
}
