//@ rule: attributes.syntax.group
#stops(Perth Wick) //! compile error
class Train {}
