//@ rule: attributes.syntax.group
#stops(north(Wick)) //! compile error
class Train {}
