//@ rule: attributes.placement.nowhere-else
class Sum {
  add(#checked amount) {} //! compile error
}
