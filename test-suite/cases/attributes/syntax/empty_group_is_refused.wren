//@ rule: attributes.syntax.empty-group
#stops() //! compile error
class Train {}
