//@ rule: attributes.syntax.key
#"size" = 9 //! compile error
class Shoe {}
