//@ rule: attributes.syntax.negative-number
// The minus sign is an operator, not part of the literal.
#offset = -1 //! compile error
class Bike {}
