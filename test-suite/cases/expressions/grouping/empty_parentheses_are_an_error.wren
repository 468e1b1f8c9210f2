//@ rule: expressions.primary.grouping
var something = (null)
var nothing = () //! compile error
