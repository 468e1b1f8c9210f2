//@ rule: attributes.syntax.group
#stops(,) //! compile error
class Train {}
