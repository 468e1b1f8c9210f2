//@ rule: attributes.syntax.group
#stops(!Perth) //! compile error
class Train {}
