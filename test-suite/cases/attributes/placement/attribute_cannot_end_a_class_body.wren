//@ rule: attributes.placement.nowhere-else
class Sum {
  total() {}
  #dangling
} //! compile error
