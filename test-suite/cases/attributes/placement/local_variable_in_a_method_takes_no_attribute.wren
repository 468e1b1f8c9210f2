//@ rule: attributes.placement.nowhere-else, attributes.placement.error-line
class Sum {
  total() {
    #unused(reason = later) //! compile error
    var spare = 0
  }
}
