//@ rule: classes.method.duplicate
class Oven {
  [shelf] { 0 }
  [shelf]=(dish) { 1 }
  [rack] { 2 } //! compile error
}
