//@ rule: attributes.syntax.key
#shoe.size = 9 //! compile error
class Shoe {}
