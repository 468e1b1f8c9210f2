//@ rule: attributes.syntax.key
#_size //! compile error
class Shoe {}
