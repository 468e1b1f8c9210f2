//@ rule: attributes.placement.nowhere-else
class Sum {
  total() {
    #unused(reason = later) //! compile error
    var spare = 0
  }
}
