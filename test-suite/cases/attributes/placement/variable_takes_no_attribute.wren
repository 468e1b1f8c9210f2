//@ rule: attributes.placement.nowhere-else, attributes.placement.error-line
#constant //! compile error
var limit = 3
