//@ rule: attributes.syntax.key
#! = 9 //! compile error
class Shoe {}
