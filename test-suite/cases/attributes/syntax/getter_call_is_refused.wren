//@ rule: attributes.syntax.value
#limit = Num.largest //! compile error
class Bike {}
