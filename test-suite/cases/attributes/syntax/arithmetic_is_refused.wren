//@ rule: attributes.syntax.value
#gears = 3 * 7 //! compile error
class Bike {}
