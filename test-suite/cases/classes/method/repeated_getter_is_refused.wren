//@ rule: classes.method.duplicate
class Oven {
  door { "shut" }
  door { "open" } //! compile error
}
