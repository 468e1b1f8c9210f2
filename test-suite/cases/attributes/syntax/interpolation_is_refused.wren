//@ rule: attributes.syntax.value
#label = "%(21) gears" //! compile error
class Bike {}
