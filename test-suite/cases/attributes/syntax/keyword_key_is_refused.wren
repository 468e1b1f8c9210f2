//@ rule: attributes.syntax.key
#static //! compile error
class Shoe {}
