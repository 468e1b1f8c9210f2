//@ rule: attributes.syntax.key
#sizes(small, 9) //! compile error
class Shoe {}
