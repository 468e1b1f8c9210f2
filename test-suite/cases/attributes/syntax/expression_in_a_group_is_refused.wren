//@ rule: attributes.syntax.value
#gears(front = (3)) //! compile error
class Bike {}
