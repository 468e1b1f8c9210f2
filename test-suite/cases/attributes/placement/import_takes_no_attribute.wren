//@ rule: attributes.placement.nowhere-else
#lazy //! compile error
import "./absent"
