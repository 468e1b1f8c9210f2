//@ rule: dropped.new.operator
class Nursery {
  static today { List.new() }
  static before { new List } //! compile error
}
