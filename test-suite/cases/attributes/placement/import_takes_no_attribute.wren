//@ rule: attributes.placement.nowhere-else, attributes.placement.error-line
#lazy //! compile error
import "./absent"
