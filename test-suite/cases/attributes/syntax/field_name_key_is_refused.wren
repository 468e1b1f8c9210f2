//@ rule: attributes.syntax.field-name
#_size //! compile error
class Shoe {}
