//@ rule: attributes.syntax.value
#gears(front = , rear = 7) //! compile error
class Bike {}
