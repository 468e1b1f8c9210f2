//@ rule: attributes.syntax.value
#owner = null //! compile error
class Bike {}
