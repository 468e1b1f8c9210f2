//@ rule: attributes.placement.nowhere-else
#constant //! compile error
var limit = 3
